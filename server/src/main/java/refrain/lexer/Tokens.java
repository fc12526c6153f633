package refrain.lexer;

import refrain.text.Position;
import refrain.text.Range;

/** The tokens of one file. Immutable and compact; it needs the file's text no longer. */
public final class Tokens {
  private final int[] symbols;
  private final Positions positions;
  private final Spellings names;
  private final Lexicon lexicon;
  private final boolean ignoresFile;

  Tokens(
      int[] symbols, Positions positions, Spellings names, Lexicon lexicon, boolean ignoresFile) {
    this.symbols = symbols;
    this.positions = positions;
    this.names = names;
    this.lexicon = lexicon;
    this.ignoresFile = ignoresFile;
  }

  public int count() {
    return symbols.length;
  }

  /** One {@link Symbol} a token. The array is shared: never write to it. */
  public int[] symbols() {
    return symbols;
  }

  /** How a name, a keyword or punctuation is spelled; "" for a literal or an ignored token. */
  public String spelling(int token) {
    int symbol = symbols[token];
    int kind = Symbol.kind(symbol);
    if (kind == Symbol.LITERAL || kind == Symbol.IGNORED) {
      return "";
    }
    // Its place can make a name of a keyword, and a keyword of a name.
    int word = Symbol.word(symbol);
    String usual = Symbol.isName(symbol) ? names.of(word) : lexicon.spelling(word);
    return !usual.isEmpty()
        ? usual
        : Symbol.isName(symbol) ? lexicon.spelling(word) : names.of(word);
  }

  public Position start(int token) {
    return new Position(positions.line(token), positions.column(token));
  }

  /** One past the token's last character. */
  public Position end(int token) {
    return new Position(positions.endLine(token), positions.endColumn(token));
  }

  /** The line on which a token starts. */
  public int line(int token) {
    return positions.line(token);
  }

  /** The line on which a token ends. */
  public int endLine(int token) {
    return positions.endLine(token);
  }

  /** The text from token {@code first} up to, but without, token {@code end}. */
  public Range range(int first, int end) {
    return new Range(start(first), end(end - 1));
  }

  /** The first token that ends after a position, or {@link #count()}. */
  public int tokenAt(Position position) {
    int low = 0;
    int high = count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (end(middle).compareTo(position) > 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /**
   * Whether a token is not in the text, as the semicolon that a line end stands for. It has no
   * width, and lies at the end of the token before it.
   */
  public boolean isVirtual(int token) {
    return positions.column(token) == positions.endColumn(token) && line(token) == endLine(token);
  }

  /** The number of lines in the file. A final line end starts no further line. */
  public int lines() {
    return positions.lines();
  }

  /** Whether a comment in the file has the marker that leaves all of it out. */
  public boolean ignoresFile() {
    return ignoresFile;
  }
}
