package refrain.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static refrain.cli.Methods.PARSE;
import static refrain.cli.Methods.RETRY;
import static refrain.cli.Methods.SEARCH;
import static refrain.cli.Methods.TOTAL;
import static refrain.cli.Methods.renamed;
import static refrain.cli.Project.objects;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import refrain.cli.Project.Result;

/** What is new and what is not: each change is judged by both gates, in a real repository. */
class VerdictsTest {
  private interface Change {
    void make(Project project) throws IOException;
  }

  /** {@code blamed} are the files in which {@code --since} must find new copies. */
  private record Case(String name, Change change, String... blamed) {}

  private static final String AUDIT = "    audit.record(\"total\", sum, count);\n";
  private static final String FIX = "    if (sum < 0) {\n      sum = 0;\n    }\n";

  /** Three copies of TOTAL and two of PARSE are accepted. SEARCH and RETRY occur once. */
  private static void writeAccepted(Project project) throws IOException {
    project.writeClass("shop/Cart.java", TOTAL, SEARCH);
    project.writeClass("shop/Order.java", RETRY, TOTAL);
    project.writeClass("shop/Quote.java", "int version;", TOTAL);
    project.writeClass("io/Config.java", PARSE);
    project.writeClass("io/Headers.java", "boolean strict;", renamed(PARSE, "table", "fields"));
  }

  private static Change edit(String file, UnaryOperator<String> change) {
    return project -> project.edit(file, change);
  }

  private static Change inEveryCopy(String from, String to) {
    return project -> {
      for (String name : List.of("Cart", "Order", "Quote")) {
        project.edit("shop/" + name + ".java", text -> text.replace(from, to));
      }
    };
  }

  private static Change append(String file, String method) {
    return edit(file, text -> text.replaceFirst("}\n$", method.indent(2) + "}\n"));
  }

  private static Change both(Change first, Change second) {
    return project -> {
      first.make(project);
      second.make(project);
    };
  }

  private static final Change DROP_FROM_QUOTE =
      p -> p.writeClass("shop/Quote.java", "int version;");

  private static final List<Case> CASES =
      List.of(
          new Case("nothing changed", project -> {}),
          new Case("lines shifted", edit("shop/Cart.java", text -> "class Top {}\n\n\n" + text)),
          new Case("a copy on one line", edit("shop/Order.java", t -> t.replaceAll("\\s+", " "))),
          new Case("a copy spread out", edit("io/Config.java", t -> t.replace("(", "(\r\n\t"))),
          new Case("a copy commented", edit("shop/Cart.java", t -> t.replace(";\n", "; // so\n"))),
          new Case(
              "a copy's locals renamed",
              edit("shop/Order.java", text -> renamed(text, "sum", "due", "item", "each"))),
          new Case(
              "a renamed copy made exact",
              edit("io/Headers.java", text -> renamed(text, "fields", "table"))),
          new Case("a file moved", project -> project.move("shop/Cart.java", "web/Cart.java")),
          new Case("a file renamed", project -> project.move("io/Config.java", "io/Setup.java")),
          new Case(
              "a file moved and its locals renamed",
              both(
                  project -> project.move("shop/Order.java", "web/Bill.java"),
                  edit("web/Bill.java", text -> renamed(text, "sum", "due")))),
          new Case(
              "a copy moved to a file", both(DROP_FROM_QUOTE, append("io/Config.java", TOTAL))),
          new Case("methods reordered", p -> p.writeClass("shop/Cart.java", SEARCH, TOTAL)),
          new Case("a copy removed", DROP_FROM_QUOTE),
          new Case("a file removed", project -> project.delete("io/Headers.java")),
          new Case("a copy shortened", edit("shop/Cart.java", text -> text.replace(AUDIT, ""))),
          new Case("one copy fixed", edit("shop/Cart.java", t -> t.replace(AUDIT, FIX + AUDIT))),
          new Case("a statement added to every copy", inEveryCopy(AUDIT, FIX + AUDIT)),
          new Case("a statement dropped from every copy", inEveryCopy(AUDIT, "")),
          new Case("an operator fixed in every copy", inEveryCopy("() > limit", "() >= limit")),
          new Case("a literal fixed in every copy", inEveryCopy("/ 100", "/ 1000")),
          new Case("a method renamed in every copy", inEveryCopy("price()", "netPrice()")),
          new Case("new code that is no copy", append("io/Config.java", "int one() { return 1; }")),
          new Case("one more copy", p -> p.writeClass("Gift.java", TOTAL), "Gift.java"),
          new Case(
              "one more copy, renamed",
              append("io/Config.java", renamed(TOTAL, "sum", "due")),
              "io/Config.java"),
          new Case("one more copy in its file", append("shop/Cart.java", TOTAL), "shop/Cart.java"),
          new Case(
              "a file copied",
              project -> project.write("old/Config.java", project.read("io/Config.java")),
              "old/Config.java"),
          new Case("a copy of untouched code", append("io/Config.java", SEARCH), "io/Config.java"),
          new Case(
              "a new clone while another went away",
              both(project -> project.delete("io/Headers.java"), append("io/Config.java", RETRY)),
              "io/Config.java"),
          new Case(
              "a new clone in the place of another",
              project -> project.writeClass("shop/Quote.java", "int version;", SEARCH),
              "shop/Quote.java"),
          new Case(
              "a new clone next to an accepted one",
              append("shop/Quote.java", SEARCH),
              "shop/Quote.java"),
          new Case(
              "one more copy while a file moves",
              both(
                  project -> project.move("shop/Cart.java", "web/Cart.java"),
                  project -> project.writeClass("Gift.java", TOTAL)),
              "Gift.java"));

  @TestFactory
  Stream<DynamicTest> atTheTop(@TempDir Path folder) throws Exception {
    Project project = new Project(folder);
    project.init();
    accept(project);
    return judgeAll(project);
  }

  @TestFactory
  Stream<DynamicTest> inASubfolder(@TempDir Path folder) throws Exception {
    Project top = new Project(folder);
    top.init();
    top.writeClass("elsewhere/Twin.java", TOTAL, SEARCH, RETRY);
    accept(top.in("services/shop"));
    return judgeAll(top.in("services/shop"));
  }

  @TestFactory
  Stream<DynamicTest> inALinkedWorktree(@TempDir Path folder) throws Exception {
    Project first = new Project(folder).in("first");
    first.init();
    accept(first);
    first.git("worktree", "add", "-q", "-b", "topic", "../second");
    return judgeAll(new Project(folder.resolve("second")));
  }

  private static void accept(Project project) throws Exception {
    writeAccepted(project);
    assertEquals(0, project.check("--baseline", "accepted.json", "--update-baseline").code());
    project.commit();
  }

  private static Stream<DynamicTest> judgeAll(Project project) {
    return CASES.stream().map(c -> DynamicTest.dynamicTest(c.name(), () -> judge(project, c)));
  }

  private static void judge(Project project, Case given) throws Exception {
    project.git("reset", "-q", "--hard");
    project.git("clean", "-q", "-f", "-d");
    given.change().make(project);
    Set<String> blamed = Set.of(given.blamed());

    Result since = project.check("--since", "main", "--format", "json");
    assertEquals(blamed, filesWithNewCopies(since), given.name() + ", by --since");
    assertEquals(blamed.isEmpty() ? 0 : 1, since.code(), since.err());

    // A baseline does not know code that had no copy, so it may blame the original as well.
    Result baseline = project.check("--baseline", "accepted.json", "--format", "json");
    List<String> found = new ArrayList<>(filesWithNewCopies(baseline));
    assertEquals(since.code(), baseline.code(), given.name() + ", by --baseline: " + found);
    found.retainAll(blamed);
    assertEquals(blamed, Set.copyOf(found), given.name() + ", by --baseline");
  }

  private static Set<String> filesWithNewCopies(Result result) {
    Set<String> paths = new TreeSet<>();
    for (JsonObject clone : objects(result.json().get("clones"))) {
      for (JsonObject copy : objects(clone.get("copies"))) {
        if (copy.get("new").getAsBoolean()) {
          paths.add(copy.get("path").getAsString());
        }
      }
    }
    return paths;
  }
}
