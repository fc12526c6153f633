package refrain.lexer;

import refrain.text.Position;

/** What the tokens of any bytes promise. The fuzzer checks it too, so it needs no test library. */
final class Invariants {
  private Invariants() {}

  /** Throws an {@link AssertionError} that names the first promise broken. */
  static void check(Tokens tokens) {
    int depth = 0;
    Position before = new Position(1, 1);
    for (int token = 0; token < tokens.count(); token++) {
      int symbol = tokens.symbols()[token];
      require(symbol >= 0 && Symbol.role(symbol) <= Symbol.PART, "a malformed symbol", token);
      depth += Symbol.role(symbol) == 0 ? 0 : 1;
      require(depth > 0, "a token outside every statement", token);
      depth -= Symbol.closes(symbol) ? 1 : 0;
      require(before.compareTo(tokens.start(token)) <= 0, "an overlap", token);
      before = tokens.end(token);
      require(tokens.start(token).compareTo(before) <= 0, "an end before its start", token);
      require(tokens.line(token) <= tokens.lines() + 1, "a line beyond the file", token);
      int kind = Symbol.kind(symbol);
      boolean unspelled = kind == Symbol.LITERAL || kind == Symbol.IGNORED;
      require(tokens.spelling(token).isEmpty() == unspelled, "a wrong spelling", token);
    }
    require(depth == 0, "a statement that never closes", tokens.count());
  }

  private static void require(boolean holds, String fault, int token) {
    if (!holds) {
      throw new AssertionError(fault + " at token " + token);
    }
  }
}
