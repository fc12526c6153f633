package refrain.lexer;

/** Lua's layout: {@code then} and {@code do} open a block, and {@code end} closes it. */
final class LuaBlocks {
  private static final int DO = Words.word("do");
  private static final int ELSE = Words.word("else");
  private static final int IF = Words.word("if");

  private LuaBlocks() {}

  static void rewrite(TokenBuffer in, TokenBuffer out) {
    int loops = 0;
    boolean inParameters = false;
    for (int at = 0; at < in.count; at++) {
      int tag = in.tag(at);
      int traits = in.traits[at];
      if (tag == Trait.CLAUSE || tag == Trait.WHILE) {
        out.addVirtual(Words.CLOSE_BRACE, Layout.CLOSE);
      } else if (tag == Trait.HEAD && in.word(at) != IF) {
        loops++;
      } else if (tag == Trait.OPEN_BRACE && in.word(at) == DO) {
        // Without a loop before it, "do" begins a statement.
        traits &= loops == 0 ? ~Trait.JOINS : -1;
        loops = Math.max(0, loops - 1);
      } else if (in.kind(at) == Symbol.LITERAL) {
        traits |= Trait.JOINS;
      }
      out.copy(in, at, traits);
      inParameters |= tag == Trait.DECLARES;
      if (tag == Trait.DO
          || (tag == Trait.CLAUSE && in.word(at) == ELSE)
          || (tag == Trait.CLOSE_PAREN && inParameters)) {
        out.addVirtual(Words.OPEN_BRACE, Layout.OPEN);
        inParameters = false;
      } else if (tag == Trait.COLON && in.isName(at + 1)) {
        in.setKind(at + 1, Symbol.MEMBER);
      }
    }
  }
}
