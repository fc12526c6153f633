package refrain.clones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static refrain.clones.Examples.inClass;
import static refrain.clones.Examples.rows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RunsTest {
  private static final String BLOCKS =
      rows(
          3,
          i ->
              "Button b# = new Button(\"#\");\nb#.setSize(# * 20, 8);\npanel.add(b#);"
                  .replace("#", "" + i));

  @Test
  void aBlockThatRepeatsIsOneFindingWithWhatVaries() {
    List<Clone> runs = runs("void build() {\nopen();\n" + BLOCKS + "close();\n}\n");

    assertEquals(List.of("run A.java:4-6 A.java:7-9 A.java:10-12"), Programs.describe(runs));
    List<Copy> repeats = runs.get(0).copies();
    assertEquals(Map.of("b0", "b2"), runs.get(0).renames(repeats.get(0), repeats.get(2)));
  }

  @Test
  void runsAreOffByDefault() {
    String file = inClass("A", "void build() {\n" + BLOCKS + "}\n");

    assertEquals(List.of(), Examples.find(Criteria.DEFAULT, "A.java", file).clones());
  }

  @Test
  void tablesAndDeclarationsAreNoRuns() {
    assertEquals(
        List.of(), runs("Object[] t = {\n" + rows(30, i -> "row(" + i + "), \"x\",") + "};\n"));
    assertEquals(List.of(), runs("void f() {\n" + rows(30, i -> "put(" + i + ", \"x\");") + "}\n"));
    assertEquals(
        List.of(), runs(rows(30, i -> "int a" + i + " = f(1);\nvoid g" + i + "() { h(); }")));
  }

  private static List<Clone> runs(String members) {
    return Examples.find(Examples.defaults(Kind.RUN), "A.java", inClass("A", members)).clones();
  }
}
