package refrain.lexer;

/** A name between two of one character, on one line, as Kotlin's names in backticks. */
record QuotedName(char quote) implements Form {
  @Override
  public String firstCharacters() {
    return String.valueOf(quote);
  }

  @Override
  public int scan(Scanner scanner, int start) {
    byte[] text = scanner.text;
    for (int at = start + 1;
        at < text.length && text[at] != 0 && !Bytes.isLineEnd(text[at]);
        at++) {
      if (text[at] == quote) {
        return at == start + 1 ? scanner.literal(start, at + 1) : scanner.name(start, at + 1, 1);
      }
    }
    return -1;
  }
}
