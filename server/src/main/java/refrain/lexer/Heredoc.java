package refrain.lexer;

/** The opener of a heredoc. */
enum Heredoc implements Form {
  /** {@code <<<END}: the body comes at once, and code may follow its end. */
  PHP,
  /** {@code <<~END}: the body comes after this line. */
  RUBY,
  /** {@code <<- \END}: likewise. */
  SHELL;

  @Override
  public String firstCharacters() {
    return "<";
  }

  @Override
  public int scan(Scanner scanner, int start) {
    byte[] text = scanner.text;
    if (!Bytes.startsWith(text, start, this == PHP ? "<<<" : "<<")) {
      return -1;
    }
    boolean third = Bytes.isOneOf(Bytes.at(text, start + 2), this == PHP ? "<" : "-~");
    int open = third ? start + 3 : start + 2;
    open = this == RUBY ? open : Bytes.skipBlanks(text, open);
    int quote = Bytes.at(text, open);
    boolean quoted = Bytes.isOneOf(quote, "\"'`");
    int label = quoted || quote == '\\' ? open + 1 : open;
    int labelEnd = quoted ? closingQuote(text, label, quote) : labelEnd(text, label);
    if (labelEnd == label || (!quoted && isShift(scanner, start, label))) {
      return -1;
    }
    if (this != PHP) {
      return scanner.heredocs.open(
          scanner, start, quoted ? labelEnd + 1 : labelEnd, label, labelEnd);
    }
    int end = Heredocs.bodyEnd(text, labelEnd, label, labelEnd, true);
    return end < 0 ? scanner.brokenLiteral(start, text.length) : scanner.literal(start, end);
  }

  private int labelEnd(byte[] text, int label) {
    int end = Bytes.skipWord(text, label);
    while (this == SHELL && Bytes.isOneOf(Bytes.at(text, end), "-.!")) {
      end = Bytes.skipWord(text, end + 1);
    }
    return end;
  }

  /** Returns {@code label} if the quote is not closed on its line. */
  private static int closingQuote(byte[] text, int label, int quote) {
    for (int at = label; at < text.length && !Bytes.isLineEnd(text[at]); at++) {
      if (text[at] == quote) {
        return at;
      }
    }
    return label;
  }

  /** As {@code 1<<3} and Ruby's {@code list<<item}. */
  private boolean isShift(Scanner scanner, int start, int label) {
    byte[] text = scanner.text;
    return Bytes.isDigit(text[label])
        || (this == RUBY
            && label == start + 2
            && (scanner.afterOperand()
                ? !Bytes.isSpace(text[start - 1]) || text[label] >= 'a'
                : Bytes.startsWith(text, label, "self")));
  }
}
