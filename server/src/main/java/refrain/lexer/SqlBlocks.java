package refrain.lexer;

/**
 * SQL's layout. {@code BEGIN} and {@code END} read as brackets, as do {@code CASE} and its {@code
 * END}. In procedures, a condition up to its {@code THEN} or {@code LOOP} is a lead-in.
 */
final class SqlBlocks {
  private static final int BEGIN = Words.word("begin");
  private static final int END = Words.word("end");
  private static final int CASE = Words.word("case");
  private static final int THEN = Words.word("then");
  private static final int ELSE = Words.word("else");
  private static final int LOOP = Words.word("loop");
  private static final int GO = Words.word("go");
  private static final int[] TRANSACTION =
      Words.words("transaction tran work isolation deferred immediate exclusive");
  private static final int[] AFTER_END = Words.words("if loop while repeat");

  private SqlBlocks() {}

  static void rewrite(TokenBuffer in, TokenBuffer out) {
    IntStack open = new IntStack();
    for (int at = 0; at < in.count; at++) {
      int word = in.kind(at) == Symbol.MEMBER ? -1 : in.word(at);
      int traits = in.traits[at];
      boolean afterEnd = in.word(at - 1) == END;
      if (word == GO
          && in.has(at, Trait.NEWLINE)
          && (at + 1 == in.count || in.has(at + 1, Trait.NEWLINE))) {
        out.addVirtual(Words.SEMICOLON, Trait.SEMICOLON);
        continue;
      }
      if (afterEnd && (word == CASE || Words.isOneOf(word, AFTER_END))) {
        traits = Trait.PLAIN;
      } else if (word == CASE
          || (word == BEGIN
              && in.tag(at + 1) != Trait.SEMICOLON
              && !Words.isOneOf(in.word(at + 1), TRANSACTION))) {
        open.push(word);
        traits = word == CASE ? Trait.OPEN_PAREN | Trait.GROUP : Layout.OPEN;
      } else if (word == END && !open.isEmpty() && !Words.isOneOf(in.word(at + 1), AFTER_END)) {
        traits = open.pop() == CASE ? Trait.CLOSE_PAREN : Layout.CLOSE;
      } else if ((word == THEN || word == LOOP || word == ELSE) && open.top() == BEGIN) {
        traits = Trait.ARROW;
      }
      out.copy(in, at, traits);
    }
  }
}
