package refrain.lexer;

/** The HTML around PHP. A closing tag ends a statement, and a line comment too. */
final class PhpTags implements Host {
  @Override
  public String firstCharacters() {
    return "?/#";
  }

  @Override
  public int scan(Scanner scanner, int start) {
    byte[] text = scanner.text;
    if (Bytes.startsWith(text, start, "?>")) {
      scanner.tokens.addVirtual(Words.SEMICOLON, Trait.SEMICOLON);
      return skipToCode(scanner, start + 2);
    }
    if (text[start] == '#'
        ? Bytes.at(text, start + 1) == '['
        : !Bytes.startsWith(text, start, "//")) {
      return -1;
    }
    int end = start;
    while (end < text.length && !Bytes.isLineEnd(text[end]) && !Bytes.startsWith(text, end, "?>")) {
      end++;
    }
    return scanner.comment(start, end);
  }

  @Override
  public int skipToCode(Scanner scanner, int from) {
    byte[] text = scanner.text;
    if (Host.isBareCode(text, from, "<?")) {
      return from;
    }
    int tag = Bytes.find(text, from, "<?");
    while (Bytes.startsWith(text, tag, "<?xml")) {
      tag = Bytes.find(text, tag + 1, "<?");
    }
    scanner.comment(from, tag);
    int code = Bytes.at(text, tag + 2) == '=' ? tag + 3 : tag + 2;
    boolean named = Bytes.startsWith(text, code, "php") || Bytes.startsWith(text, code, "PHP");
    return Math.min(named ? code + 3 : code, text.length);
  }
}
