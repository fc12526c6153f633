package refrain.lexer;

/**
 * A preprocessor line. It is a statement of its own wherever it stands, and its brackets pair with
 * nothing. The text under {@code #if 0} is a comment.
 */
final class Directive implements Form {
  private final String[] dropped;

  /** The directives that are named here give no tokens. */
  Directive(String... dropped) {
    this.dropped = dropped;
  }

  @Override
  public String firstCharacters() {
    return "#";
  }

  @Override
  public int scan(Scanner scanner, int start) {
    if (!scanner.atLineStart()) {
      return -1;
    }
    byte[] text = scanner.text;
    TokenBuffer tokens = scanner.tokens;
    int first = tokens.count;
    int at = start;
    while (at < text.length && !Bytes.isLineEnd(text[at])) {
      at = text[at] == '#' ? scanner.operator(at) : scanner.step(at);
    }
    int name = Bytes.skipBlanks(text, start + 1);
    for (String word : dropped) {
      if (Bytes.startsWith(text, name, word)) {
        tokens.count = first;
        return at;
      }
    }
    boolean disables =
        tokens.count == first + 3
            && tokens.word(first + 1) == Brackets.IF
            && tokens.symbol(first + 2) == Brackets.ZERO;
    for (int token = first; token < tokens.count; token++) {
      tokens.traits[token] = token == first ? Trait.DIRECTIVE : Trait.PLAIN;
    }
    tokens.addVirtual(Words.SEMICOLON, Trait.SEMICOLON | Trait.GROUP);
    return disables ? skipBranch(scanner, at) : at;
  }

  private static int skipBranch(Scanner scanner, int start) {
    byte[] text = scanner.text;
    int depth = 0;
    for (int line = start; line < text.length; line = Bytes.nextLine(text, line)) {
      int hash = Bytes.skipBlanks(text, line);
      if (Bytes.at(text, hash) == '#') {
        int name = Bytes.skipBlanks(text, hash + 1);
        if (Bytes.startsWith(text, name, "if")) {
          depth++;
        } else if (Bytes.startsWith(text, name, "endif")
            ? depth-- == 0
            : depth == 0 && Bytes.startsWith(text, name, "el")) {
          return scanner.comment(start, line);
        }
      }
    }
    return scanner.unterminated(start, text.length);
  }
}
