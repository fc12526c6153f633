package refrain.drift;

import refrain.lexer.Symbol;

/** Compares names. A member and a plain name of the same spelling are different things. */
final class Names {
  private Names() {}

  /** Equal for names that are taken to mean the same thing within a copy. */
  static int key(int symbol) {
    return Symbol.withoutMarks(symbol);
  }

  static boolean isMember(int symbol) {
    return Symbol.kind(symbol) == Symbol.MEMBER;
  }

  /** Whether a name occurs among some tokens, called or not. */
  static boolean occurs(int name, int[] symbols, int from, int to) {
    for (int token = from; token < to; token++) {
      if (Segments.spelled(symbols[token]) == Segments.spelled(name)
          && isMember(symbols[token]) == isMember(name)) {
        return true;
      }
    }
    return false;
  }

  static boolean occurs(int name, int[] symbols) {
    return occurs(name, symbols, 0, symbols.length);
  }
}
