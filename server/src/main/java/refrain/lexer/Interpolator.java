package refrain.lexer;

/** Scala's {@code s"a${b}"}, in which any name may stand before the quote. */
final class Interpolator implements Form {
  static final Quote TEXT = Quote.of("\"\"\"", Quote.MULTILINE | Quote.GREEDY);
  static final Quote STRING = Quote.of("\"", Quote.ESCAPES);

  @Override
  public String firstCharacters() {
    return "abcdefghijklmnopqrstuvwxyz";
  }

  @Override
  public int scan(Scanner scanner, int start) {
    int open = Bytes.skipWord(scanner.text, start);
    Quote quote = Bytes.startsWith(scanner.text, open, TEXT.open()) ? TEXT : STRING;
    return Bytes.at(scanner.text, open) == '"'
        ? scanner.strings.scan(quote.interpolating("${"), start, open + quote.open().length())
        : -1;
  }
}
