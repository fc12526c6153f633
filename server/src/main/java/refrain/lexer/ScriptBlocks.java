package refrain.lexer;

/** The markup of a Vue or Svelte component, of which only the script blocks are code. */
final class ScriptBlocks implements Host {
  @Override
  public String firstCharacters() {
    return "<";
  }

  @Override
  public int scan(Scanner scanner, int start) {
    if (!Bytes.startsWith(scanner.text, start, "</script")) {
      return -1;
    }
    scanner.tokens.addVirtual(Words.SEMICOLON, Trait.SEMICOLON);
    return skipToCode(scanner, start + 1);
  }

  @Override
  public int skipToCode(Scanner scanner, int from) {
    byte[] text = scanner.text;
    if (Host.isBareCode(text, from, "<script")) {
      return from;
    }
    int at = Bytes.find(text, from, "<");
    while (at < text.length) {
      int next = Bytes.at(text, at + "<script".length());
      if (Bytes.startsWith(text, at, "<!--")) {
        at = scanner.comment(at, Bytes.find(text, at, "-->"));
      } else if (Bytes.startsWith(text, at, "<script") && (next == '>' || Bytes.isSpace(next))) {
        at = tagEnd(text, at);
        if (text[at - 1] != '/') {
          return Math.min(at + 1, text.length);
        }
      }
      at = Bytes.find(text, at + 1, "<");
    }
    return text.length;
  }

  /** An attribute may hold an angle, as {@code generic="T extends List<U>"} does. */
  private static int tagEnd(byte[] text, int start) {
    int at = start;
    while (at < text.length && text[at] != '>') {
      if (text[at] == '"' || text[at] == '\'') {
        at = Bytes.find(text, at + 1, text[at] == '"' ? "\"" : "'");
      }
      at++;
    }
    return Math.min(at, text.length);
  }
}
