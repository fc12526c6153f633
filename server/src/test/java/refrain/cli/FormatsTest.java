package refrain.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.cli.Methods.PARSE;
import static refrain.cli.Methods.SEARCH;
import static refrain.cli.Methods.TOTAL;
import static refrain.cli.Project.at;
import static refrain.cli.Project.objects;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import refrain.cli.Project.Result;

class FormatsTest {
  private static final String ODD_PATH = "a b/%41#'\"<é😀>&[x](1){0}`*:.java";
  private static final String ODD_TEXT = "]]> </script> ``` <!-- \f \033[31m \u0001 😀";
  private static final String ODD_CODE = TOTAL.replace("sum = 0;", "sum = 0; // " + ODD_TEXT);

  private Project project;

  static List<String> formats() {
    return List.of("text", "json", "sarif", "gitlab", "cpd-xml", "markdown", "html");
  }

  @BeforeEach
  void writeOddCopies(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    project.writeClass(ODD_PATH, ODD_CODE, PARSE);
    project.writeClass("z/Order.java", SEARCH, Methods.renamed(ODD_CODE, "sum", "due"));
  }

  private Result report(String format, String... flags) {
    List<String> words = new ArrayList<>(List.of("--format", format));
    words.addAll(List.of(flags));
    return project.check(words.toArray(String[]::new));
  }

  private static Document xml(Result result) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(result.out())));
  }

  private static List<JsonObject> results(Result sarif) {
    return objects(at(sarif.json(), "runs.0.results"));
  }

  private static List<String> strings(List<JsonObject> objects, String path) {
    return objects.stream().map(object -> at(object, path).getAsString()).toList();
  }

  @ParameterizedTest
  @MethodSource("formats")
  void noControlCharacterGetsThrough(String format) throws IOException {
    project.writeClass("line\nbreak\033.java", ODD_CODE);
    Result result = report(format);
    assertEquals(0, result.code(), result.err());
    assertTrue(result.out().chars().noneMatch(c -> c < ' ' && c != '\n'), result.out());
    assertFalse(result.out().contains("line\nbreak"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void theOrderOfThePathsChangesNoByte(String format) {
    assertEquals(report(format, "a b", "z"), report(format, "z", "z/Order.java", "a b"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void sizeIsLinearInTheNumberOfEqualFiles(String format) throws IOException {
    for (int i = 0; i < 600; i++) {
      project.writeClass((i < 150 ? "many/few/" : "many/") + i + ".java", SEARCH);
    }
    int few = report(format, "many/few").out().length();
    assertTrue(report(format, "many").out().length() < 5 * few);
  }

  @Test
  void textAndJsonKeepPathsAndCode() {
    assertEquals(ODD_PATH, at(report("json").json(), "clones.0.copies.0.path").getAsString());
    assertTrue(report("text").out().contains("  " + ODD_PATH + ":2:3"));
    assertTrue(report("text").out().contains("]]> </script> ``` <!-- ␌ ␛[31m ␁ 😀"));
  }

  @Test
  void sarifHasOneResultForEachCopyAndLinksTheOthers() {
    List<JsonObject> results = results(report("sarif"));
    String uri = ".0.physicalLocation.artifactLocation.uri";
    List<String> uris = strings(results, "locations" + uri);
    assertEquals(
        List.of(ODD_PATH, "z/Order.java"),
        uris.stream().map(text -> URI.create(text).getPath()).toList());
    assertEquals(List.of(uris.get(1), uris.get(0)), strings(results, "relatedLocations" + uri));
    assertEquals(
        "Renamed clone of 17 lines, also at [a b/%41#'\"<é😀>&\\[x\\](1){{0}}`*:.java:2](1)."
            + " Renamed: sum -> due.",
        strings(results, "message.text").get(1));
    assertEquals(
        "{\"startLine\":17,\"startColumn\":3,\"endLine\":33,\"endColumn\":4}",
        at(results.get(1), "locations.0.physicalLocation.region").toString());
    String rule = "runs.0.tool.driver.rules." + results.get(0).get("ruleIndex") + ".id";
    assertEquals("renamed", at(report("sarif").json(), rule).getAsString());
  }

  @Test
  void sarifSaysWhenItCutsAndKeepsWhatIsNew() throws IOException {
    for (int i = 0; i < 510; i++) {
      StringBuilder methods = new StringBuilder();
      for (int n = 1; n <= 10; n++) {
        methods.append(
            SEARCH.replace("~low", "~".repeat(n) + "low").replace("= 0,", "= " + n + ","));
        methods.append("// refrain:ignore-start\nint gap;\n// refrain:ignore-end\n");
      }
      project.writeClass("many/" + i + ".java", methods.toString());
    }
    project.check("--baseline", "accepted.json", "--update-baseline");
    project.writeClass("zz/Late.java", PARSE);
    Result sarif = report("sarif", "--baseline", "accepted.json");
    assertEquals(5000, results(sarif).size());
    assertEquals("new", results(sarif).get(0).get("baselineState").getAsString());
    String note = "runs.0.invocations.0.toolExecutionNotifications.0.message.text";
    assertTrue(at(sarif.json(), note).getAsString().contains("cut to the first 5,000 of"));
    assertTrue(sarif.err().contains("cut to the first 5,000 of"), sarif.err());
  }

  @Test
  void fingerprintsAreUniqueAndOutliveShiftsRenamesAndFurtherCopies() throws IOException {
    project.writeClass("z/Twice.java", TOTAL, "int between;", TOTAL);
    Set<String> before = fingerprints();
    assertEquals(objects(report("gitlab").parsed()).size(), before.size());
    project.edit("z/Order.java", text -> "\n\n" + Methods.renamed(text, "due", "owed"));
    assertEquals(before, fingerprints());
    project.writeClass("First.java", Methods.renamed(TOTAL, "sum", "all"));
    assertNotEquals(before, fingerprints());
    assertTrue(fingerprints().containsAll(before));
  }

  private Set<String> fingerprints() {
    List<String> gitLab = strings(objects(report("gitlab").parsed()), "fingerprint");
    String key = "partialFingerprints.primaryLocationLineHash";
    assertEquals(gitLab, strings(results(report("sarif")), key));
    return new TreeSet<>(gitLab);
  }

  @Test
  void gitLabHasTheKeysThatItRequires() {
    JsonObject issue = objects(report("gitlab").parsed()).get(0);
    assertEquals("refrain/renamed", issue.get("check_name").getAsString());
    assertEquals("minor", issue.get("severity").getAsString());
    assertEquals(ODD_PATH, at(issue, "location.path").getAsString());
    assertEquals("{\"begin\":2,\"end\":18}", at(issue, "location.lines").toString());
    assertTrue(issue.get("description").getAsString().contains("z/Order.java:17"));
  }

  @Test
  void cpdXmlHoldsThePlacesAndTheCode() throws Exception {
    Document report = xml(report("cpd-xml"));
    assertEquals("pmd-cpd", report.getDocumentElement().getLocalName());
    Element duplication = (Element) report.getElementsByTagName("duplication").item(0);
    assertEquals("17", duplication.getAttribute("lines"));
    Element file = (Element) duplication.getElementsByTagName("file").item(0);
    assertEquals(
        List.of(ODD_PATH, "2", "3", "18", "4"),
        List.of("path", "line", "column", "endline", "endcolumn").stream()
            .map(file::getAttribute)
            .toList());
    assertEquals(
        ODD_CODE.replace('\f', '␌').replace('\033', '␛').replace('\1', '␁').indent(2).strip(),
        duplication.getElementsByTagName("codefragment").item(0).getTextContent());
  }

  @Test
  void markdownSetsPathsAndCodeInLongerBackticksThanTheyHold() {
    String markdown = report("markdown").out();
    assertTrue(markdown.contains("  - `` " + ODD_PATH + ":2-18 ``\n"), markdown);
    assertTrue(markdown.contains("\n  ````java\n  int total("), markdown);
    assertTrue(markdown.endsWith("\n  ````\n"), markdown);
  }

  @Test
  void markdownFitsACommentAndCountsWhatItLeavesOut() throws IOException {
    for (int i = 0; i < 200; i++) {
      String method = SEARCH.replace("do {", "low = " + "~".repeat(i / 5) + "low;\ndo {");
      project.writeClass(("長".repeat(60) + "/").repeat(8) + i + ".java", method);
    }
    String markdown = report("markdown").out();
    assertTrue(markdown.length() < 65_536 / 3, markdown.length() + " characters");
    assertTrue(markdown.contains("more, left out for space"), markdown);
  }

  @Test
  void htmlLetsNoCodeEndItsElement() {
    String html = report("html").out();
    assertEquals(html.split("<script", -1).length, html.split("</script", -1).length);
    assertFalse(html.contains("<!--"));
    assertTrue(html.contains("\\u003c/script>"));
  }

  @Test
  void everyFormatMarksWhatIsNew() throws Exception {
    project.init();
    project.commit();
    project.writeClass("z/Late.java", PARSE);
    String[] gate = {"--since", "main"};

    List<JsonObject> clones = objects(report("json", gate).json().get("clones"));
    assertEquals(List.of("true", "false"), strings(clones, "new"));
    assertEquals(List.of("false", "true"), strings(objects(clones.get(0).get("copies")), "new"));
    assertEquals(
        List.of("new", "unchanged", "unchanged", "unchanged"),
        strings(results(report("sarif", gate)), "baselineState"));
    List<JsonObject> issues = objects(report("gitlab", gate).parsed());
    assertEquals(List.of("major", "minor", "minor", "minor"), strings(issues, "severity"));
    assertTrue(strings(issues, "description").get(0).startsWith("New exact clone"));
    assertTrue(report("cpd-xml", gate).out().contains("path=\"z/Late.java\"/> <!-- new -->"));
    assertTrue(report("markdown", gate).out().contains("**new** `z/Late.java:2-15`"));
    assertFalse(report("markdown", gate).out().contains("Order.java"));
    assertTrue(report("html", gate).out().contains("[\"new\",[],[]]"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aChangeToOneCopyInformsAndFailsOnlyByASetting(String format) throws Exception {
    project.init();
    project.commit();
    assertFalse(report(format, "--since", "main").out().matches(divergence(format)));
    project.edit("z/Order.java", text -> text.replace("count > 10", "count >= 10"));
    Result result = report(format, "--since", "main");
    assertEquals(0, result.code(), result.err());
    assertTrue(result.out().matches(divergence(format)), result.out());
    assertEquals(1, report(format, "--since", "main", "--fail-on-diverged").code());
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aForgottenRenameIsShown(String format) throws IOException {
    project.edit("z/Order.java", text -> text.replace("max(due", "max(sum"));
    String report = report(format).out();
    assertTrue(report.matches("(?s).*sum.{1,30}(meant to be|expected).{1,5}due.*"), report);
    assertTrue(format.equals("html") || report.matches("(?s).*z/Order.java.{1,90}32.*"), report);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aNearCloneShowsHowAlikeItIsAndWhereItDiffers(String format) throws IOException {
    project.edit(
        "z/Order.java", text -> text.replace("    while (count", "    reset();\n    while (count"));
    String report = report(format, "--kinds", "exact,renamed,near").out();
    String expected =
        switch (format) {
          case "json" -> "similarity\": 0\\.9.*differences\": \\[\\{\"startLine\": 26,";
          case "html" -> "9\\d% alike.*\\[\\[26,5,26,13]]";
          default -> "9\\d% alike.*differs at line 26";
        };
    assertTrue(report.matches("(?s).*" + expected + ".*"), report);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aRunIsShown(String format) throws IOException {
    StringBuilder method = new StringBuilder("void send() {\n");
    for (String side : List.of("north", "south", "east", "west")) {
      method.append(
          "  Gate X = gates.find(\"X\");\n  if (X.isOpen()) {\n    X.close(now, reason);\n  }\n"
              .replace("X", side));
    }
    project.writeClass("Run.java", method + "}\n");
    String report = report(format, "--kinds", "run").out();
    assertTrue(
        report.matches("(?s).*(4 repetitions|Run of 4 lines|\"run\", \"tokens|-- run --).*"),
        report);
    assertTrue(report.contains("Run.java"), report);
  }

  @Test
  void bothGatesTellANewForgottenRenameFromAnOldOne() throws Exception {
    project.init();
    accept();
    project.edit("z/Order.java", text -> text.replace("max(due", "max(sum"));
    assertEquals(List.of("true", "true"), noveltyOfSuspects());
    accept();
    project.move("z/Order.java", "y/Bill.java");
    project.edit("y/Bill.java", text -> "class Top {}\n" + Methods.renamed(text, "due", "owed"));
    assertEquals(List.of("false", "false"), noveltyOfSuspects());
  }

  private void accept() throws Exception {
    project.check("--baseline=accepted.json", "--update-baseline");
    project.commit();
  }

  private List<String> noveltyOfSuspects() {
    return Stream.of("--since=main", "--baseline=accepted.json")
        .map(gate -> at(report("json", gate).json(), "suspects.0.new").getAsString())
        .toList();
  }

  private static String divergence(String format) {
    return switch (format) {
      case "json" ->
          "(?s).*\"diverged\": \\[\\s+\\{\"path\": \"z/Order.java\", \"startLine\": 26,.*";
      case "html" -> "(?s).*A change missing from 1 other copy.*";
      case "sarif", "gitlab" -> "(?s).*Other copies lack this change: .?a b/.*";
      default -> "(?s)(?=.*diverged).*z/Order.java:26.*";
    };
  }
}
