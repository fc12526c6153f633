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

  /**
   * If it starts at this offset inside an interpolation, where there are no tokens to go by,
   * returns its end. Otherwise returns -1. Only a form that can hide a quote or a bracket needs to
   * say.
   */
  default int skipInHole(Scanner scanner, int start) {
    return -1;
  }
}
