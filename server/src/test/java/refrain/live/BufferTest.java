package refrain.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import refrain.text.BadInput;
import refrain.text.Position;
import refrain.text.Range;

class BufferTest {
  @Test
  void aRangedEditEqualsASplice() {
    Random random = new Random(7);
    List<String> pieces = List.of("a", "é", "😀", "\n", "\r\n", "\rb", "\f", "\u2028");
    for (int round = 0; round < 2000; round++) {
      String[] parts = {"", "", ""};
      for (int piece = random.nextInt(12); piece > 0; piece--) {
        parts[random.nextInt(3)] += pieces.get(random.nextInt(pieces.size()));
      }
      Range range = new Range(after(parts[0]), after(parts[0] + parts[1]));
      assertEquals(parts[0] + "x" + parts[2], edited(String.join("", parts), range));
    }
  }

  @Test
  void theEndsOfLinesAndOfTheTextMayBeOvershotAsEditorsDo() {
    assertEquals("ax\ncd", edited("ab\ncd", range(1, 2, 1, 99)));
    assertEquals("ab\nx", edited("ab\ncd", range(2, 1, 3, 1)));
  }

  @Test
  void anyOtherPlaceOutsideIsRefused() {
    assertThrows(BadInput.class, () -> edited("ab\ncd", range(4, 1, 4, 1)));
    assertThrows(BadInput.class, () -> edited("ab\ncd", range(2, 1, 3, 2)));
    assertThrows(BadInput.class, () -> edited("ab\ncd", range(2, 1, 1, 1)));
  }

  private static String edited(String text, Range range) {
    return new Buffer("file:///a", Path.of("a"), 1, text).edited(range, "x").content();
  }

  private static Range range(int line, int column, int endLine, int endColumn) {
    return new Range(new Position(line, column), new Position(endLine, endColumn));
  }

  private static Position after(String text) {
    String[] lines = text.split("\r\n|\r|\n", -1);
    return new Position(lines.length, lines[lines.length - 1].length() + 1);
  }
}
