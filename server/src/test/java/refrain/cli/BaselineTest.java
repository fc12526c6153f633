package refrain.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.cli.Methods.PARSE;
import static refrain.cli.Methods.RETRY;
import static refrain.cli.Methods.SEARCH;
import static refrain.cli.Methods.TOTAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refrain.cli.Project.Result;

class BaselineTest {
  private static final String FILE = "accepted.json";

  private Project project;
  private String stored;

  @BeforeEach
  void acceptOneClone(@TempDir Path folder) throws IOException {
    project = new Project(folder).in("project");
    project.writeClass("a/Cart.java", TOTAL, SEARCH);
    project.writeClass("m/Order.java", RETRY, TOTAL);
    assertEquals(0, update().code());
    stored = project.read(FILE);
  }

  private Result update() {
    return project.check("--baseline", FILE, "--update-baseline");
  }

  private Result judge() {
    return project.check("--baseline", FILE);
  }

  /** The fixture was written by release 0.1.0, for its users' sake. Never write it again. */
  @Test
  void aBaselineOfVersionOneStillHolds() throws Exception {
    Path fixture = Path.of(getClass().getResource("baseline-1").toURI());
    Project old = project.in("../old");
    try (Stream<Path> files = Files.list(fixture)) {
      for (Path file : files.toList()) {
        old.write(file.getFileName().toString(), Files.readString(file));
      }
    }
    assertEquals(1, old.check("--max-percent", "50").code());
    Result result = old.check("--baseline", FILE);
    assertEquals(0, result.code(), result.out());
    assertEquals("", result.err());
    old.write("more.py", old.read("one.py"));
    assertEquals(1, old.check("--baseline", FILE).code());
  }

  @Test
  void isTheSameAfterLinesShiftAndLocalsAreRenamed() throws IOException {
    project.edit("a/Cart.java", text -> "\n\n// A note\n" + Methods.renamed(text, "sum", "due"));
    update();
    assertEquals(stored, project.read(FILE));
  }

  @Test
  void theBaselinesOfTwoBranchesMerge() throws Exception {
    project.init();
    project.commit();
    project.git("checkout", "-q", "-b", "topic");
    project.writeClass("A/One.java", PARSE);
    project.writeClass("A/Two.java", PARSE);
    update();
    project.commit();
    project.git("checkout", "-q", "main");
    project.writeClass("z/Gift.java", TOTAL);
    update();
    project.commit();
    project.git("merge", "-q", "topic", "-m", "A merge");
    assertEquals(0, judge().code());
  }

  @Test
  void holdsFromAnyFolderAndForAPartOfTheWorkspace() throws IOException {
    assertEquals(0, project.in("a").check("..", "--baseline", "../" + FILE).code());
    project.writeClass("a/Gift.java", TOTAL);
    assertEquals(1, project.in("a").check("--baseline", "../" + FILE).code());
  }

  @Test
  void aCloneThatWasUnderTheLinesThresholdIsNotNewOnceReformatted() throws IOException {
    project.writeClass("One.java", PARSE.replace('\n', ' '));
    project.writeClass("Two.java", PARSE.replace('\n', ' '));
    update();
    project.writeClass("One.java", PARSE);
    project.writeClass("Two.java", PARSE);
    assertEquals(0, judge().code());
  }

  @Test
  void survivesWindowsLineEndsAndAByteOrderMark() throws IOException {
    project.write(FILE, "\uFEFF" + stored.replace("\n", "\r\n"));
    assertEquals(0, judge().code());
  }

  @Test
  void otherThresholdsAreNamed() {
    String warning = project.check("--baseline", FILE, "--min-tokens", "60").err();
    assertTrue(warning.contains("other thresholds (--min-tokens 50"), warning);
    assertEquals("", judge().err());
  }

  @Test
  void aMissingOneIsRefused() throws IOException {
    project.delete(FILE);
    judge().assertRefused(FILE, "does not exist", "--update-baseline");
    project.check("--baseline", "a").assertRefused("must be a file");
  }

  @Test
  void oneCutShortAnywhereIsRefused() throws IOException {
    for (int length = 0; length < stored.strip().length(); length += 3) {
      project.write(FILE, stored.substring(0, length));
      judge().assertRefused("is damaged", "--update-baseline");
    }
  }

  @Test
  void otherJsonIsRefused() throws IOException {
    String report = project.check("--format", "json").out();
    for (String text : List.of("{}", "[]", "null", report, stored + stored)) {
      project.write(FILE, text);
      judge().assertRefused("is damaged");
    }
  }

  @Test
  void mergeMarkersAreRefusedAndAnUpdateCuresThem() throws IOException {
    project.write(
        FILE, stored.replaceFirst("    \\{}", "<<<<<<< HEAD\n=======\n>>>>>>> topic\n    {}"));
    judge().assertRefused("merge conflict", "--update-baseline");
    assertEquals(0, update().code());
    assertEquals(stored, project.read(FILE));
  }

  @Test
  void aNewerOneIsNeitherReadNorReplaced() throws IOException {
    String newer = "{\"version\": 2, \"accepted\": 7}";
    project.write(FILE, newer);
    judge().assertRefused("version 2", "upgrade Refrain");
    update().assertRefused("version 2");
    assertEquals(newer, project.read(FILE));
  }

  @Test
  void aFailedGateLeavesItAlone() throws IOException {
    project.writeClass("Gift.java", TOTAL);
    Result result = judge();
    assertEquals(1, result.code());
    assertTrue(result.out().contains("new   Gift.java:2:3"), result.out());
    assertFalse(result.out().contains("new   a/Cart.java"), result.out());
    assertEquals(stored, project.read(FILE));
  }
}
