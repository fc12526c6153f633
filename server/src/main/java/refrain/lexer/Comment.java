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
    int end = end(text, start);
    return scanner.comment(start, end < 0 ? scanner.unterminated(start, text.length) : end);
  }

  /** After a colon, two slashes are rather a format or an address. */
  @Override
  public int skipInHole(Scanner scanner, int start) {
    byte[] text = scanner.text;
    if (text[start] != '/' || text[start - 1] == ':' || !Bytes.startsWith(text, start, open)) {
      return -1;
    }
    int end = end(text, start);
    return end < 0 ? text.length : end;
  }

  /** The end of the comment that starts at an offset, or -1 if it has none. */
  private int end(byte[] text, int start) {
    int body = start + open.length();
    if (close.isEmpty()) {
      return Bytes.lineEnd(text, body);
    }
    return nests ? nestedEnd(text, body) : firstEnd(text, body);
  }

  /** Looks for the delimiter's last byte, since the first is a star, of which comments are full. */
  private int firstEnd(byte[] text, int body) {
    int lead = close.length() - 1;
    byte last = (byte) close.charAt(lead);
    for (int at = body + lead; at < text.length; at++) {
      if (text[at] == last && Bytes.startsWith(text, at - lead, close)) {
        return at + 1;
      }
    }
    return -1;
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
