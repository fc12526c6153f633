package refrain.clones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.clones.Examples.TOTAL;
import static refrain.clones.Examples.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import refrain.workspace.SourceFile;

/** Repetitive code gives few findings, and overflows no stack. Its times are in the benchmark. */
class RepetitiveInputTest {
  private static final Criteria EVERYTHING = Examples.defaults(Kind.values());

  static Stream<Named<String>> bodies() {
    return Stream.of(
        Named.of("one statement", rows(20_000, i -> "sum += next(sum);")),
        Named.of("numbered calls", rows(20_000, i -> "step" + i + "(state, " + i + ");")),
        Named.of("deep blocks", rows(20_000, i -> "if (more(a)) {") + "}".repeat(20_000)),
        Named.of("deep brackets", "f(\n".repeat(20_000) + ")".repeat(20_000) + ";"));
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void twoEqualFilesAreOneClone(String body) {
    String text = "class A {\nvoid f() {\n" + body + "\n}\n}\n";
    List<SourceFile> files = Programs.files("A.java", text, "B.java", text);
    long lines = text.lines().count();

    List<Clone> clones = CloneSearch.all(files, EVERYTHING).clones();

    assertTrue(clones.size() <= 3, () -> clones.size() + " clones");
    assertTrue(
        Programs.describe(clones).contains("exact A.java:1-" + lines + " B.java:1-" + lines),
        () -> Programs.describe(clones).toString());
  }

  @Test
  void manyEqualFilesAreOneClone() {
    List<SourceFile> files = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      files.add(Programs.file("F" + i + ".java", Examples.inClass("A", TOTAL)));
    }

    List<Clone> clones = CloneSearch.all(files, EVERYTHING).clones();

    assertEquals(List.of(2000), clones.stream().map(clone -> clone.copies().size()).toList());
  }
}
