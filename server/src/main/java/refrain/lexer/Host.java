package refrain.lexer;

/** The markup that code is embedded in. As a form, it is the way out of the code and back in. */
interface Host extends Form {
  /** Passes over markup, and returns where code begins, or the length of the text. */
  int skipToCode(Scanner scanner, int from);
}
