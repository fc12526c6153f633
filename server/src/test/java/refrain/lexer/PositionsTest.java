package refrain.lexer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import refrain.text.Position;
import refrain.text.Range;

class PositionsTest {
  private static final String[] TOKENS = {
    "a", "größe", "名前", "\"😀\"", "\"\"\"\n é\r\n\"\"\"", "b".repeat(300), "+"
  };
  private static final String[] GAPS = {
    " ", "\t", "\n", "\r ", "\r\n", "/* 😀 */", " ".repeat(250), "\n".repeat(260)
  };

  @Property(tries = 200, seed = "1")
  void equalThoseCountedInTheString(
      @ForAll @Size(max = 100) List<@IntRange(max = 55) Integer> choices) {
    StringBuilder source = new StringBuilder();
    List<Range> expected = new ArrayList<>();
    for (int choice : choices) {
      Position start = endOf(source.append(GAPS[choice % GAPS.length]));
      expected.add(new Range(start, endOf(source.append(TOKENS[choice / GAPS.length]))));
    }
    Tokens tokens = Outline.lex("java", source.toString());

    List<Range> found = new ArrayList<>();
    for (int token = 0; token < tokens.count(); token++) {
      if (!tokens.isVirtual(token)) {
        found.add(tokens.range(token, token + 1));
        assertEquals(token, tokens.tokenAt(tokens.start(token)));
      }
    }
    assertEquals(expected, found);
    assertEquals(source.toString().lines().count(), tokens.lines());
  }

  private static Position endOf(StringBuilder source) {
    List<String> lines = (source + "x").lines().toList();
    return new Position(lines.size(), lines.get(lines.size() - 1).length());
  }
}
