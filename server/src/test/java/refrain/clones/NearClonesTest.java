package refrain.clones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.clones.Examples.TOTAL;
import static refrain.clones.Examples.inClass;
import static refrain.clones.Examples.renamed;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearClonesTest {
  private static final Criteria NEAR = Examples.defaults(Kind.EXACT, Kind.RENAMED, Kind.NEAR);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          log.info | audit(all);~log.info      | 14 | []   | [11]
          log.info | // log.info               | 13 | [11] | []
          / 2;     | + tax.of(item);           | 13 | [8]  | [8]
          """)
  void oneStatementMayBeAddedRemovedOrChanged(
      String old, String replacement, int lastLine, String onlyInA, String onlyInB) {
    String copy = renamed(TOTAL, "sum", "all").replace(old, replacement.replace('~', '\n'));

    List<Clone> clones = near("A.java", inClass("A", TOTAL), "B.java", inClass("B", copy));

    assertEquals(List.of("near A.java:2-13 B.java:2-" + lastLine), Programs.describe(clones));
    Clone clone = clones.get(0);
    assertEquals(onlyInA, differingLines(clone, 0));
    assertEquals(onlyInB, differingLines(clone, 1));
    assertEquals(Map.of("sum", "all"), clone.renames(clone.copies().get(0), clone.copies().get(1)));
    assertTrue(clone.similarity() > 0.8 && clone.similarity() < 1);
  }

  @Test
  void anExactCloneWithFurtherCopiesIsNotHidden() {
    String longer = TOTAL.replace("log.info", "audit(sum);\nlog.info");

    assertEquals(
        List.of("near A.java:2-13 B.java:2-14 C.java:2-13", "exact A.java:2-13 C.java:2-13"),
        Programs.describe(
            near(
                "A.java",
                inClass("A", TOTAL),
                "B.java",
                inClass("B", longer),
                "C.java",
                inClass("C", TOTAL))));
  }

  @Test
  void codeThatCallsOtherThingsIsNotNear() {
    String other =
        renamed(
                TOTAL, "price", "age", "isFree", "isOld", "count", "size", "rebate", "grow", "info",
                "warn", "max", "min")
            .replace("} else {", "stop();\n} else {");

    assertEquals(List.of(), near("A.java", inClass("A", TOTAL), "B.java", inClass("B", other)));
  }

  @Test
  void saysWhenCodeIsTooCommonToBeCompared() {
    String[] files = new String[2 * (Seeds.MAX_LEAVES + 1)];
    for (int i = 0; i < files.length; i += 2) {
      files[i] = "F" + i + ".java";
      files[i + 1] = inClass("A", TOTAL);
    }

    List<String> notes = Examples.find(NEAR, files).notes();

    assertEquals(1, notes.size());
    assertTrue(notes.get(0).contains("more than " + Seeds.MAX_LEAVES + " times"), notes.get(0));
  }

  private static List<Clone> near(String... namesAndTexts) {
    return Examples.find(NEAR, namesAndTexts).clones();
  }

  private static String differingLines(Clone clone, int copy) {
    return clone.differences(clone.copies().get(copy)).stream()
        .map(range -> range.start().line())
        .toList()
        .toString();
  }
}
