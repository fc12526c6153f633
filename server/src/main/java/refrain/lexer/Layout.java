package refrain.lexer;

/** Rewrites blocks that are made by indentation or by keywords, so that they read as brackets. */
enum Layout {
  PYTHON;

  /** The traits of a token that opens a block. */
  static final int OPEN = Trait.OPEN_BRACE | Trait.BLOCK | Trait.JOINS;

  /** The traits of a token that closes one. */
  static final int CLOSE = Trait.CLOSE_BRACE | Trait.ENDS;

  /** Appends the tokens of {@code in} to {@code out}, with other traits and virtual tokens. */
  void rewrite(byte[] text, TokenBuffer in, TokenBuffer out) {
    switch (this) {
      case PYTHON -> new Indentation(text, in, out).rewrite();
    }
  }
}
