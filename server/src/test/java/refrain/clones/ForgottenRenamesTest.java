package refrain.clones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static refrain.clones.Examples.inClass;

import java.util.List;
import org.junit.jupiter.api.Test;

class ForgottenRenamesTest {
  private static final String WIDTH =
      """
      int fit(int width, int most) {
        if (width <= 0) {
          throw new IllegalArgumentException("bad " + width);
        }
        while (width > most) {
          width = shrink(width, 2);
        }
        screen.reserve(most - 1, width + margin);
        return Math.max(1, width);
      }
      """;

  private static final String HEIGHT = Examples.renamed(WIDTH, "width", "height");
  private static final String FORGETFUL = HEIGHT.replace("height + margin", "width + margin");

  @Test
  void pointsAtTheOldNameWhicheverFileComesFirst() {
    assertEquals(List.of("B.java:9:28 width for height, as A.java:9"), suspects(WIDTH, FORGETFUL));
    assertEquals(List.of("A.java:9:28 width for height, as B.java:9"), suspects(FORGETFUL, WIDTH));
  }

  @Test
  void aCompleteRenamingIsNoSuspect() {
    assertEquals(List.of(), suspects(WIDTH, HEIGHT));
  }

  @Test
  void bothNamesMayBeMeant() {
    String area = "screen.reserve(width * width);\nreturn";
    String copy = HEIGHT.replace("return", "screen.reserve(width * height);\nreturn");

    assertEquals(List.of(), suspects(WIDTH.replace("return", area), copy));
  }

  @Test
  void theOldNameMayBeAFieldOrAnotherVariable() {
    assertEquals(List.of(), suspects(WIDTH, "int width;\n" + FORGETFUL));
    assertEquals(List.of(), suspects(WIDTH, FORGETFUL.replace("int fit(", "int fit(int width, ")));
  }

  @Test
  void aCopyMayFollowItsOriginalInOneFunction() {
    String original =
        WIDTH.substring(WIDTH.indexOf('\n') + 1, WIDTH.indexOf("  return")) + "log(width, most);\n";
    String copy = Examples.renamed(original, "width", "height");
    String head = "void fit(int width, int height, int most) {\n" + original + "flush();\n";

    assertEquals(
        List.of("A.java:18:28 width for height, as A.java:9"),
        suspects(head + copy.replace("height + margin", "width + margin") + "}", ""));
    assertEquals(List.of(), suspects(head + copy.replace("(height, 2", "(width, 2") + "}", ""));
  }

  private static List<String> suspects(String a, String b) {
    return Examples.find(Criteria.DEFAULT, "A.java", inClass("A", a), "B.java", inClass("B", b))
        .suspects()
        .stream()
        .map(ForgottenRenamesTest::describe)
        .toList();
  }

  private static String describe(Suspect suspect) {
    return "%s:%d:%d %s for %s, as %s:%d"
        .formatted(
            suspect.file().path().getFileName(),
            suspect.range().start().line(),
            suspect.range().start().column(),
            suspect.found(),
            suspect.expected(),
            suspect.original().path().getFileName(),
            suspect.originalRange().start().line());
  }
}
