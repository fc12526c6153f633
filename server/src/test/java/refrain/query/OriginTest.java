package refrain.query;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import refrain.lexer.Tokens;
import refrain.query.Origin.Piece;
import refrain.search.Letters;
import refrain.search.Place;
import refrain.search.RandomCode;
import refrain.search.RandomWorkspace;

class OriginTest {
  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void equalsBruteForce(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Letters letters = new Letters(random);
    int length = random.nextInt(5) == 0 ? 400 : 50;
    try (var workspace = new RandomWorkspace(random, ".txt", () -> letters.text(length))) {
      for (int step = 0; step < 8; step++) {
        Map<Path, String> texts = workspace.texts();
        StringBuilder snippet = new StringBuilder();
        do {
          snippet.append(letters.cutFrom(texts.values(), length)).append(letters.text(6));
        } while (random.nextInt(5) > 0);
        Path self = texts.keySet().stream().skip(random.nextInt(12)).findFirst().orElse(null);
        if (self != null) {
          snippet.append(texts.remove(self));
        }
        int least = 1 + random.nextInt(random.nextBoolean() ? 5 : 30);
        var question = new Origin.Snippet(snippet.toString(), self, OptionalInt.of(least), false);
        assertEquals(
            new Origin(snippet.length(), pieces(snippet.toString(), texts, least)),
            Origin.of(workspace.corpus(), question, () -> false));
        workspace.step();
      }
    }
  }

  private static List<Piece> pieces(String snippet, Map<Path, String> texts, int least) {
    List<Piece> pieces = new ArrayList<>();
    for (int start = 0; start < snippet.length(); ) {
      Piece longest = null;
      for (int end = start, characters = 1; end < snippet.length(); characters++) {
        end = after(snippet, end);
        Place source = first(RandomWorkspace.withLineFeeds(snippet.substring(start, end)), texts);
        if (source == null) {
          break;
        }
        longest = characters >= least ? new Piece(start, end - start, source) : null;
      }
      if (longest != null) {
        pieces.add(longest);
      }
      start = longest == null ? after(snippet, start) : start + longest.length();
    }
    return pieces;
  }

  private static int after(String text, int index) {
    return text.startsWith("\r\n", index) ? index + 2 : text.offsetByCodePoints(index, 1);
  }

  private static Place first(String piece, Map<Path, String> texts) {
    for (Map.Entry<Path, String> file : texts.entrySet()) {
      int start = file.getValue().indexOf(piece);
      if (start >= 0) {
        return Letters.place(file.getKey(), file.getValue(), start, start + piece.length());
      }
    }
    return null;
  }

  @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
  void equalsBruteForceUnderAnyNames(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    RandomCode code = new RandomCode(random);
    try (var workspace = new RandomWorkspace(random, ".java", code::file)) {
      for (int step = 0; step < 4; step++) {
        String snippet = RandomWorkspace.withLineFeeds(code.file());
        OptionalInt least =
            random.nextBoolean() ? OptionalInt.of(1 + random.nextInt(40)) : OptionalInt.empty();
        var question = new Origin.Snippet(snippet, null, least, true);
        assertEquals(
            renamedPieces(snippet, workspace.texts(), least),
            Origin.of(workspace.corpus(), question, () -> false).pieces());
        workspace.step();
      }
    }
  }

  private static List<Piece> renamedPieces(
      String snippet, Map<Path, String> texts, OptionalInt least) {
    Tokens tokens = RandomCode.lex(snippet);
    int leastTokens = least.isPresent() ? 1 : Math.min(Origin.DEFAULT_MIN_TOKENS, tokens.count());
    List<Piece> pieces = new ArrayList<>();
    for (int from = 0; from < tokens.count(); ) {
      int longest = 0;
      Place source = null;
      for (Map.Entry<Path, String> file : texts.entrySet()) {
        Tokens other = RandomCode.lex(file.getValue());
        for (int start = 0; start < other.count(); start++) {
          int length = RandomCode.agreement(tokens, from, tokens.count(), other, start);
          if (length > longest) {
            longest = length;
            source = new Place(file.getKey(), other.range(start, start + length));
          }
        }
      }
      int start = index(snippet, tokens, from);
      int last = from + longest - 1;
      boolean counts =
          longest >= leastTokens
              && snippet.codePointCount(start, index(snippet, tokens, last))
                      + tokens.end(last).column()
                      - tokens.start(last).column()
                  >= least.orElse(Origin.DEFAULT_MIN_LENGTH);
      if (counts) {
        pieces.add(new Piece(start, index(snippet, tokens, last + 1) - start, source));
      }
      from += counts ? longest : 1;
    }
    return pieces;
  }

  private static int index(String text, Tokens tokens, int token) {
    if (token == tokens.count()) {
      return text.length();
    }
    int lineStart = 0;
    for (int line = 1; line < tokens.line(token); line++) {
      lineStart = text.indexOf('\n', lineStart) + 1;
    }
    return lineStart + tokens.start(token).column() - 1;
  }
}
