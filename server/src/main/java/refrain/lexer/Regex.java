package refrain.lexer;

/** A regular expression between slashes, on one line. After an operand, a slash divides. */
final class Regex implements Form {
  private static final int LONGEST_CONDITION = 64;

  @Override
  public String firstCharacters() {
    return "/";
  }

  @Override
  public int scan(Scanner scanner, int start) {
    if (scanner.afterOperand() && !afterStatementHead(scanner)) {
      return -1;
    }
    int end = end(scanner, start);
    return end < 0 ? -1 : scanner.literal(start, end);
  }

  @Override
  public int skipInHole(Scanner scanner, int start) {
    int before = start - 1;
    while (Bytes.isSpace(scanner.text[before])) {
      before--;
    }
    return Bytes.isOneOf(scanner.text[before], "(,=:[!&|?~") ? end(scanner, start) : -1;
  }

  /** Whether the bracket before the slash ended a block or the condition of an {@code if}. */
  private static boolean afterStatementHead(Scanner scanner) {
    TokenBuffer tokens = scanner.tokens;
    int last = tokens.count - 1;
    if (tokens.tag(last) != Trait.CLOSE_PAREN) {
      return tokens.tag(last) == Trait.CLOSE_BRACE && scanner.atLineStart();
    }
    int depth = 0;
    for (int token = last; token > 0 && token > last - LONGEST_CONDITION; token--) {
      if (tokens.tag(token) == Trait.CLOSE_PAREN) {
        depth++;
      } else if (tokens.tag(token) == Trait.OPEN_PAREN && --depth == 0) {
        return tokens.tag(token - 1) == Trait.HEAD || tokens.tag(token - 1) == Trait.WHILE;
      }
    }
    return false;
  }

  /** The end of the expression and its flags, or -1 if it has none on this line. */
  private static int end(Scanner scanner, int start) {
    byte[] text = scanner.text;
    boolean inClass = false;
    int at = start + 1;
    for (; at < text.length && !Bytes.isLineEnd(text[at]); at++) {
      byte b = text[at];
      if (b == '/' && !inClass) {
        return Bytes.skipWord(text, at + 1);
      } else if (b == '\\' && at + 1 < text.length && !Bytes.isLineEnd(text[at + 1])) {
        at++;
      } else if (b == '[' || b == ']') {
        inClass = b == '[';
      }
    }
    return scanner.mayRetreat(start, at) ? -1 : at;
  }
}
