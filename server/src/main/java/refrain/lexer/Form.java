package refrain.lexer;

/** A stretch of text with rules of its own, as a comment, a string or a heredoc. */
interface Form {
  /** The ASCII characters that it can start with. */
  String firstCharacters();

  /**
   * If it starts at this offset, adds its tokens and returns where scanning goes on. Otherwise
   * returns -1.
   */
  int scan(Scanner scanner, int start);
}
