package refrain.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import refrain.lexer.Language;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.suffix.IntList;

/**
 * A snippet as the tokens of one language. It may be cut from anywhere, so it is lexed inside a
 * {@link Surround}. That, and what the lexer adds to close it off, are no part of it.
 */
final class CodeSnippet {
  static final int MAX_BYTES = 1 << 20;

  /** The clone index holds no suffix that is much shorter. */
  private static final int SHORTEST_ANCHOR = 20;

  /** Whole statements in a row, from token {@code from} up to {@code to}; perhaps none. */
  record Anchor(int from, int to) {
    int length() {
      return to - from;
    }
  }

  private final Tokens tokens;
  private final int first;
  private final int[] symbols;

  /** The bytes of the snippet at which each token starts and ends. */
  private final int[] starts;

  private final int[] ends;

  CodeSnippet(byte[] snippet, Language language) {
    Query.requireAtMost(MAX_BYTES, snippet.length, "a snippet of code");
    String code = new String(snippet, UTF_8);
    Surround surround = Surround.of(code, language);
    int before = surround.before().length();
    byte[] text = (surround.before() + code + surround.after()).getBytes(UTF_8);
    tokens = language.lex(text);
    int[] allStarts = new int[tokens.count()];
    int[] allEnds = new int[tokens.count()];
    Locator locator = Locator.of(Path.of(""), text);
    int from = tokens.count();
    int to = from;
    for (int token = 0; token < tokens.count(); token++) {
      allStarts[token] = locator.offset(tokens.start(token)) - before;
      allEnds[token] = Math.min(locator.offset(tokens.end(token)) - before, snippet.length);
      if (allStarts[token] >= 0 && allStarts[token] < allEnds[token]) {
        from = Math.min(from, token);
        to = token + 1;
      }
    }
    first = from;
    symbols = Arrays.copyOfRange(tokens.symbols(), from, to);
    starts = Arrays.copyOfRange(allStarts, from, to);
    ends = Arrays.copyOfRange(allEnds, from, to);
  }

  int[] symbols() {
    return symbols;
  }

  String spelling(int token) {
    return tokens.spelling(first + token);
  }

  int start(int token) {
    return starts[token];
  }

  /** A token that the lexer has added ends where it starts. */
  int end(int token) {
    return ends[token];
  }

  /** The tokens that this one has been cut from, which start {@link #offset} before it. */
  Tokens framed() {
    return tokens;
  }

  int offset() {
    return first;
  }

  /**
   * The longest row of statements that are whole wherever the snippet matches. One at either end
   * need not be: {@code x = 1;} also matches the tail of {@code int x = 1;}.
   */
  Anchor anchor() {
    Anchor best = new Anchor(0, 0);
    IntList open = new IntList();
    // For a statement that starts here, the start of the row of siblings that it continues.
    int[] rowStart = new int[symbols.length];
    for (int token = 1; token < symbols.length - 1; token++) {
      int role = Symbol.role(symbols[token]);
      if (role != 0) {
        boolean canLead = role == Symbol.STATEMENT || role == Symbol.PREFIX;
        open.add(
            rowStart[token] > 0 && role != Symbol.PART ? rowStart[token] : canLead ? token : 0);
      }
      if (Symbol.closes(symbols[token]) && !open.isEmpty()) {
        int from = open.pop();
        rowStart[token + 1] = from;
        if (from > 0 && token + 1 - from > Math.max(best.length(), SHORTEST_ANCHOR - 1)) {
          best = new Anchor(from, token + 1);
        }
      }
    }
    return best;
  }
}
