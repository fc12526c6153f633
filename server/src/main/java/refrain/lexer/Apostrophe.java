package refrain.lexer;

/** A character literal, or else a name, as Rust's lifetimes and Scala's symbols are. */
final class Apostrophe implements Form {
  private static final Quote CHARACTER = Quote.of("'", Quote.ESCAPES);

  @Override
  public String firstCharacters() {
    return "'";
  }

  @Override
  public int scan(Scanner scanner, int start) {
    byte[] text = scanner.text;
    int next = Bytes.at(text, start + 1);
    if (next == '\\' || Bytes.at(text, Bytes.skipCharacter(text, start + 1)) == '\'') {
      return CHARACTER.scan(scanner, start);
    }
    return Bytes.isLetter(next) ? scanner.name(start, Bytes.skipWord(text, start + 1), 0) : -1;
  }

  @Override
  public int skipInHole(Scanner scanner, int start) {
    int close = Bytes.at(scanner.text, start + 1) == '\\' ? start + 3 : start + 2;
    return Bytes.at(scanner.text, close) == '\'' ? close + 1 : -1;
  }
}
