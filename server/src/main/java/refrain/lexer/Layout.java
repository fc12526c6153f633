package refrain.lexer;

/** Rewrites blocks that are made by indentation or by keywords, so that they read as brackets. */
enum Layout {
  PYTHON,
  SCALA,
  RUBY,
  LUA,
  SHELL,
  SQL;

  /** The traits of a token that opens a block. */
  static final int OPEN = Trait.OPEN_BRACE | Trait.BLOCK | Trait.JOINS;

  /** The traits of a token that closes one. */
  static final int CLOSE = Trait.CLOSE_BRACE | Trait.ENDS;

  /** Appends the tokens of {@code in} to {@code out}, with other traits and virtual tokens. */
  void rewrite(byte[] text, TokenBuffer in, TokenBuffer out) {
    switch (this) {
      case PYTHON -> new Indentation(text, in, out).rewrite();
      case SCALA -> new ScalaBlocks(text, in, out).rewrite();
      case RUBY -> new RubyBlocks(in, out).rewrite();
      case LUA -> LuaBlocks.rewrite(in, out);
      case SHELL -> new ShellBlocks(in, out).rewrite();
      case SQL -> SqlBlocks.rewrite(in, out);
    }
  }
}
