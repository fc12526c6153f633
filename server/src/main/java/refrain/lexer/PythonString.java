package refrain.lexer;

/** A Python string with a prefix, as {@code rb"..."} or {@code f'...'}. */
final class PythonString implements Form {
  private static final String PREFIXES = "rRbBuUfFtT";

  static final Quote[] QUOTES = {
    Quote.of("\"\"\"", Quote.ESCAPES | Quote.MULTILINE),
    Quote.of("'''", Quote.ESCAPES | Quote.MULTILINE),
    Quote.of("\"", Quote.ESCAPES),
    Quote.of("'", Quote.ESCAPES)
  };

  @Override
  public String firstCharacters() {
    return PREFIXES;
  }

  @Override
  public int scan(Scanner scanner, int start) {
    byte[] text = scanner.text;
    int open = Bytes.isOneOf(Bytes.at(text, start + 1), PREFIXES) ? start + 2 : start + 1;
    boolean formats = Bytes.isOneOf(text[start], "fFtT") || Bytes.isOneOf(text[open - 1], "fFtT");
    for (Quote quote : QUOTES) {
      if (Bytes.startsWith(text, open, quote.open())) {
        int body = open + quote.open().length();
        boolean nests = formats && endsInHole(text, body, quote);
        return scanner.strings.scan(nests ? quote.interpolating("{") : quote, start, body);
      }
    }
    return -1;
  }

  /**
   * Whether the string, read as a plain one, would stop inside a hole. Only then are its holes read
   * as code, since a format may hold a lone quote.
   */
  private static boolean endsInHole(byte[] text, int body, Quote quote) {
    int depth = 0;
    for (int at = body; at < text.length && !Bytes.startsWith(text, at, quote.close()); at++) {
      int next = Bytes.at(text, at + 1);
      if (Bytes.isLineEnd(text[at]) && !quote.has(Quote.MULTILINE)) {
        break;
      } else if (text[at] == '\\'
          ? next != '{' && next != '}'
          : text[at] == '{' && next == '{' && depth == 0) {
        at++;
      } else if (text[at] == '{' || (text[at] == '}' && depth > 0)) {
        depth += text[at] == '{' ? 1 : -1;
      }
    }
    return depth > 0;
  }
}
