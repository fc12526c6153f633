package refrain.drift;

import refrain.lexer.Symbol;
import refrain.suffix.IntList;

/**
 * Tokens cut wherever a statement opens or closes, so that {@code if (a) { b(); }} is three
 * segments. They are to this package what lines are to a diff, whatever the layout.
 */
final class Segments {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  final int[] symbols;

  /** A hash of each segment's tokens. */
  final long[] exact;

  /** The same with all names alike, and all literals. */
  final long[] shapes;

  private final int[] starts;

  Segments(int[] symbols, int from, int to) {
    this.symbols = symbols;
    var cuts = new IntList();
    for (int token = from; token < to; token++) {
      if (token == from || isCut(symbols, token)) {
        cuts.add(token);
      }
    }
    exact = new long[cuts.size()];
    shapes = new long[cuts.size()];
    cuts.add(to);
    starts = cuts.toArray();
    for (int segment = 0; segment < exact.length; segment++) {
      for (int token = starts[segment]; token < starts[segment + 1]; token++) {
        exact[segment] = mix(exact[segment], spelled(symbols[token]));
        shapes[segment] = mix(shapes[segment], shape(symbols[token]));
      }
    }
  }

  /** Whether a segment begins at this token. The end of the file counts. */
  static boolean isCut(int[] symbols, int token) {
    return token == 0
        || token == symbols.length
        || Symbol.role(symbols[token]) != 0
        || Symbol.closes(symbols[token - 1]);
  }

  /** Equal for tokens that are spelled alike, whatever stands around them. */
  static int spelled(int symbol) {
    return Symbol.isName(symbol)
        ? Symbol.of(Symbol.NAME, Symbol.word(symbol))
        : Symbol.withoutMarks(symbol);
  }

  /** Equal for tokens that can stand for each other in a renamed copy. */
  static int shape(int symbol) {
    if (Symbol.isName(symbol)) {
      return Symbol.NAME;
    }
    return Symbol.kind(symbol) == Symbol.LITERAL ? Symbol.LITERAL : Symbol.withoutMarks(symbol);
  }

  private static long mix(long hash, int value) {
    return Long.rotateLeft((hash + value + 1) * MIX, 29);
  }

  int count() {
    return exact.length;
  }

  int start(int segment) {
    return starts[segment];
  }

  int length(int segment) {
    return starts[segment + 1] - starts[segment];
  }
}
