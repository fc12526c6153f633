package refrain.lexer;

/**
 * A string or character literal between fixed delimiters.
 *
 * @param hole what opens an interpolation, ending in its bracket; or ""
 */
record Quote(String open, String close, int options, String hole) implements Form {
  /** Option: a backslash takes the next character with it. */
  static final int ESCAPES = 1;

  static final int MULTILINE = 2;

  /** Option: the closing delimiter stands for itself when it is written twice. */
  static final int DOUBLES = 4;

  /** Option: further quotes just before the closing delimiter are part of the text. */
  static final int GREEDY = 8;

  static Quote of(String delimiter, int options) {
    return new Quote(delimiter, delimiter, options, "");
  }

  Quote prefixed(String prefix) {
    return new Quote(prefix + open, close, options, hole);
  }

  Quote interpolating(String opener) {
    return new Quote(open, close, options, opener);
  }

  boolean has(int option) {
    return (options & option) != 0;
  }

  @Override
  public String firstCharacters() {
    return open.substring(0, 1);
  }

  @Override
  public int scan(Scanner scanner, int start) {
    if (!Bytes.startsWith(scanner.text, start, open)) {
      return -1;
    }
    return scanner.strings.scan(this, start, start + open.length());
  }
}
