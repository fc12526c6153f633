package refrain.lexer;

/** A comment between two delimiters, or to the end of the line if {@code close} is empty. */
record Comment(String open, String close, boolean nests) implements Form {
  static Comment line(String open) {
    return new Comment(open, "", false);
  }

  static Comment block(String open, String close) {
    return new Comment(open, close, false);
  }

  static Comment nesting(String open, String close) {
    return new Comment(open, close, true);
  }

  @Override
  public String firstCharacters() {
    return open.substring(0, 1);
  }

  @Override
  public int scan(Scanner scanner, int start) {
    byte[] text = scanner.text;
    if (!Bytes.startsWith(text, start, open)) {
      return -1;
    }
    int end = end(scanner, start);
    return scanner.comment(start, end < 0 ? scanner.unterminated(start, text.length) : end);
  }

  /** After a colon, two slashes are rather a format or an address. */
  @Override
  public int skipInHole(Scanner scanner, int start) {
    byte[] text = scanner.text;
    if (text[start] != '/' || text[start - 1] == ':' || !Bytes.startsWith(text, start, open)) {
      return -1;
    }
    int end = end(scanner, start);
    return end < 0 ? text.length : end;
  }

  /** The end of the comment that starts at an offset, or -1 if it has none. */
  private int end(Scanner scanner, int start) {
    int body = start + open.length();
    if (close.isEmpty()) {
      return Bytes.lineEnd(scanner.text, body);
    }
    if (nests) {
      return nestedEnd(scanner.text, body);
    }
    int found = scanner.searchable.indexOf(close, body);
    return found < 0 ? -1 : found + close.length();
  }

  private int nestedEnd(byte[] text, int body) {
    int depth = 1;
    int at = body;
    while (at < text.length && depth > 0) {
      if (Bytes.startsWith(text, at, close)) {
        depth--;
        at += close.length();
      } else if (Bytes.startsWith(text, at, open)) {
        depth++;
        at += open.length();
      } else {
        at++;
      }
    }
    return depth == 0 ? at : -1;
  }
}
