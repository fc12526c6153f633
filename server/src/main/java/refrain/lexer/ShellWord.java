package refrain.lexer;

/** What a shell makes of a dollar, a backslash and a hash sign. */
final class ShellWord implements Form {
  static final Quote STRING = Quote.of("\"", Quote.ESCAPES | Quote.MULTILINE).interpolating("$(");

  @Override
  public String firstCharacters() {
    return "$\\#0123456789";
  }

  @Override
  public int scan(Scanner scanner, int start) {
    byte[] text = scanner.text;
    int next = Bytes.at(text, start + 1);
    return switch (text[start]) {
      case '$' -> variable(scanner, start, next);
      case '\\' ->
          Bytes.isLineEnd(next) ? -1 : scanner.literal(start, Bytes.skipCharacter(text, start + 1));
      case '#' ->
          start == 0 || Bytes.isOneOf(text[start - 1], " \t\r\n;&")
              ? scanner.comment(start, Bytes.lineEnd(text, start))
              : start + 1;
      default -> scanner.literal(start, Bytes.skipWord(text, start));
    };
  }

  /** {@code $a} and {@code ${a}} are the same two tokens. Any other expansion is a literal. */
  private static int variable(Scanner scanner, int start, int next) {
    byte[] text = scanner.text;
    int name = next == '{' ? start + 2 : start + 1;
    int end = Bytes.isLetter(Bytes.at(text, name)) ? Bytes.skipWord(text, name) : name;
    if (end > name && (next != '{' || Bytes.at(text, end) == '}')) {
      scanner.add(Words.DOLLAR, Trait.PLAIN, start, start + 1);
      return next == '{' ? scanner.name(start + 1, end + 1, 1) : scanner.name(name, end, 0);
    }
    if (next == '{') {
      return expansion(scanner, start);
    }
    boolean special = Bytes.isDigit(next) || Bytes.isOneOf(next, "#?$!@*-");
    return special ? scanner.literal(start, start + 2) : -1;
  }

  private static int expansion(Scanner scanner, int start) {
    byte[] text = scanner.text;
    int depth = 0;
    int at = start;
    for (; at < text.length && !Bytes.isLineEnd(text[at]); at++) {
      if (text[at] == '}' && --depth == 0) {
        return scanner.literal(start, at + 1);
      }
      depth += Bytes.startsWith(text, at, "${") ? 1 : 0;
      at += text[at] == '\\' ? 1 : 0;
    }
    return scanner.literal(start, Math.min(at, text.length));
  }
}
