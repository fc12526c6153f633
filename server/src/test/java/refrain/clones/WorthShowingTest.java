package refrain.clones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static refrain.clones.Examples.RETRY;
import static refrain.clones.Examples.TOTAL;
import static refrain.clones.Examples.clones;
import static refrain.clones.Examples.inClass;
import static refrain.clones.Examples.renamed;
import static refrain.clones.Examples.rows;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** Which exact and renamed matches are findings, and where they start and end. */
class WorthShowingTest {
  @Test
  void fourEqualFilesAreOneCloneThroughTheLastToken() {
    String file = inClass("A", TOTAL, RETRY).strip();

    assertEquals(
        List.of("exact A.java:1-24 B.java:1-24 C.java:1-24 D.java:1-24"),
        clones("A.java", file, "B.java", file, "C.java", file, "D.java", file));
  }

  @Test
  void importsAndLicencesAreNoClones() {
    String head =
        rows(30, i -> "// Licensed under the terms of clause " + i)
            + "package shop;\n"
            + rows(30, i -> "import shop.parts.Part" + i + ";");

    assertEquals(
        List.of(),
        clones("A.java", head + inClass("A", TOTAL), "B.java", head + inClass("B", RETRY)));
  }

  @Test
  void aRunDoesNotMatchItselfShifted() {
    String zeros = "int[][] grid = {\n" + rows(40, i -> "{0, 0, 0, 0, 0, 0, 0, 0},") + "};\n";
    String calls = "void fill() {\n" + rows(1000, i -> "out.write(in.read() + 1);") + "}\n";

    assertEquals(List.of(), clones("A.java", inClass("A", zeros, calls)));
    assertEquals(
        List.of("exact A.java:2-1003 B.java:2-1003"),
        clones("A.java", inClass("A", calls), "B.java", inClass("B", calls)));
  }

  @Test
  void aStreakInAJumbleOfFewStatementsIsNoClone() {
    String skip = "if (a) in.skip(2);\n";
    String read = "out.add(in.read());\n";
    String streak = skip + read + read + skip + skip + skip + read + skip;

    assertEquals(List.of(), clones("A.java", read + streak + skip, "B.java", skip + streak + read));
    assertEquals(
        List.of("exact A.java:2-9 B.java:2-9"),
        clones("A.java", "open();\n" + streak, "B.java", "close(1);\n" + streak));
  }

  @Test
  void copiesStartOnTheFirstSharedStatement() {
    String body = TOTAL.substring(TOTAL.indexOf('\n') + 1);

    assertEquals(
        List.of("exact A.java:4-13 B.java:4-13"),
        clones(
            "A.java", inClass("A", "int a() {\nopen(file);\n" + body),
            "B.java", inClass("B", "int b(int c) {\nc = next(c, 2);\n" + body)));
  }

  @Test
  void noCopyRunsFromOneFunctionIntoTheNext() {
    String other = RETRY.replace("throw new", "close();\nthrow new");

    assertEquals(
        List.of("exact A.java:3-12 B.java:4-13", "exact A.java:15-21 B.java:16-22"),
        clones(
            "A.java", inClass("A", TOTAL, RETRY),
            "B.java", inClass("B", TOTAL.replace("int sum", "open();\nint sum"), other)));
  }

  @Test
  void eachCopyHasItsOwnEndLine() {
    assertEquals(
        List.of("exact A.java:2-13 B.java:2-8"),
        clones(
            "A.java",
            inClass("A", TOTAL),
            "B.java",
            inClass("B", TOTAL.replace(";\n", "; ").replace("}\n}", "}}"))));
  }

  @Test
  void furtherCopiesTakeNothingFromTwoOthers() {
    String a = inClass("A", TOTAL);
    String c = inClass("C", TOTAL);
    String b = inClass("B", renamed(TOTAL, "sum", "all"), renamed(TOTAL, "item", "part"));

    assertEquals(List.of("exact A.java:2-13 C.java:2-13"), clones("A.java", a, "C.java", c));
    assertEquals(
        List.of("renamed A.java:2-13 B.java:2-13 B.java:14-25 C.java:2-13"),
        clones("A.java", a, "B.java", b, "C.java", c));
  }

  @Test
  void aRenamingIsOneToOne() {
    String a = TOTAL.replace("} else {", "d = a + b;\n} else {");
    String b = TOTAL.replace("} else {", "x = x + x;\n} else {");

    assertEquals(List.of(), clones("A.java", inClass("A", a), "B.java", inClass("B", b)));
  }

  @Test
  void aMemberIsAnotherNameThanALocal() {
    String a = TOTAL.replace("return", "this.limit = limit;\nreturn");
    String b = renamed(TOTAL, "limit", "most").replace("return", "this.limit = most;\nreturn");

    Clone clone =
        Examples.find(Criteria.DEFAULT, "A.java", inClass("A", a), "B.java", inClass("B", b))
            .clones()
            .get(0);

    assertEquals(List.of("renamed A.java:2-14 B.java:2-14"), Programs.describe(List.of(clone)));
    assertEquals(
        Map.of("limit", "most"), clone.renames(clone.copies().get(0), clone.copies().get(1)));
  }

  @Test
  void aShorterCloneIsShownWhenItHasFurtherCopies() {
    assertEquals(
        List.of("exact A.java:2-13 B.java:2-13 C.java:2-13", "exact A.java:2-23 B.java:2-23"),
        clones(
            "A.java", inClass("A", TOTAL, RETRY),
            "B.java", inClass("B", TOTAL, RETRY),
            "C.java", inClass("C", TOTAL)));
  }

  @Test
  void languagesMatchWithinTheirFamilyOnly() {
    String code =
        "function f(a) {\n"
            + TOTAL
                .replace("int ", "")
                .replace("Item item :", "item of")
                .substring(TOTAL.indexOf('\n') - 7);

    assertEquals(
        List.of("exact a.js:1-12 b.ts:1-12"), clones("a.js", code, "b.ts", code, "c.dart", code));
  }

  @Test
  void codeThatOnlyLooksAlikeIsNoRenamedClone() {
    List<BiFunction<String, Integer, String>> lookAlikes =
        List.of(
            (side, i) -> "private final Map<Key, " + side + i + "> " + side + "s" + i + " = null;",
            (side, i) -> "static final int " + side + i + " = " + (i + side.length()) + ";",
            (side, i) -> "int get" + side + i + "() {\nreturn this." + side + i + ";\n}",
            (side, i) -> "static { table.put(\"" + side + i + "\", new Entry(" + i + ", true)); }");
    for (var row : lookAlikes) {
      assertEquals(
          List.of(),
          clones(
              "A.java", inClass("A", rows(14, i -> row.apply("Colour", i))),
              "B.java", inClass("B", rows(14, i -> row.apply("Size", i)))));
    }
  }

  @Test
  void typesAndAnnotationsAreNoLogic() {
    String types =
        """
        export type Pick#<S, A> = S extends Box#<infer B> ? Box#<A | B> : never;
        export interface Mapper# {
          <A, B>(f: (a: A) => Box#<B | A>, limit?: number): (self: Box#<A>) => Box#<B>;
          <A, B>(self: Box#<A>, f: (a: A) => Box#<B | A>): Box#<B>;
          <A>(self: Box#<A>): Box#<A>;
        }
        """;
    String annotated =
        rows(4, i -> "@Since(major = 1, minor = " + i + ")") + "int size() { return list.size(); }";

    assertEquals(
        List.of(), clones("a.ts", types.replace("#", "1"), "b.ts", types.replace("#", "2")));
    assertEquals(
        List.of(), clones("A.java", inClass("A", annotated), "B.java", inClass("B", annotated)));
  }

  @Test
  void codeWithoutLogicMustBeLongerUnlessAThresholdIsSet() {
    String fields = rows(12, i -> "int field" + i + " = " + i + ";");
    String[] files = {"A.java", inClass("A", fields), "B.java", inClass("B", fields)};

    assertEquals(List.of(), clones(files));
    assertEquals(1, Examples.find(Programs.criteria(50, 5, Kind.EXACT), files).clones().size());
  }

  @Test
  void rowsOfATableAreNoCloneEvenIfTheyCall() {
    String rows =
        rows(6, i -> "{ name: label('#" + i + "'), size: limit(2, 3), tags: [a, b], on: true },");
    String table = "const t = [\n{ # : 1, b: 2, c: 3, d: [4, 5, 6] },\n" + rows + "];\n";

    assertEquals(
        List.of(),
        clones("a.js", table.replace("#", "x"), "b.js", table.replace("# :", "...x, y:")));
  }

  @Test
  void aDroppedRenamedMatchHidesNoExactCopy() {
    String shared = rows(16, i -> "table.put(\"key" + i + "\", " + i + ");");
    String a = "void fill() {\n" + rows(3, i -> "table.put(\"a" + i + "\", 0);") + shared + "}\n";
    String b = a.replace("\"a", "\"b").replace("fill", "load");

    List<String> clones = clones("A.java", inClass("A", a), "B.java", inClass("B", b));

    assertEquals(List.of("exact A.java:6-21 B.java:6-21"), clones);
  }
}
