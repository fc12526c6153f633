package refrain.lexer;

/** The markup that code is embedded in. As a form, it is the way out of the code and back in. */
interface Host extends Form {
  /** Passes over markup, and returns where code begins, or the length of the text. */
  int skipToCode(Scanner scanner, int from);

  /** Whether a text is a snippet of code, with no markup at its start and no opener anywhere. */
  static boolean isBareCode(byte[] text, int from, String opener) {
    return from == 0
        && Bytes.at(text, Bytes.skipSpace(text, 0)) != '<'
        && Bytes.find(text, 0, opener) == text.length
        && Bytes.find(text, 0, "</") == text.length;
  }
}
