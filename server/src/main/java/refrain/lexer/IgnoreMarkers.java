package refrain.lexer;

/** The stretches of one file that its comments ask to leave out. */
final class IgnoreMarkers {
  /** Byte offsets, a start and an end in turn. The last start may have no end. */
  private final IntStack bounds = new IntStack();

  private boolean wholeFile;

  /** Looks at a hyphen in a comment. Every marker has one, and few other words do. */
  void readAround(byte[] text, int hyphen) {
    int before = Bytes.at(text, hyphen - 1);
    if (before == 'D' && Bytes.startsWith(text, hyphen - 3, "CPD")) {
      toggle(text, hyphen, "-OFF", "-ON");
    } else if (before == 'e' && Bytes.startsWith(text, hyphen - 14, "refrain:ignore")) {
      wholeFile |= isWord(text, hyphen, "-file");
      toggle(text, hyphen, "-start", "-end");
    } else if (before == 'e' && Bytes.startsWith(text, hyphen - 12, "jscpd:ignore")) {
      toggle(text, hyphen, "-start", "-end");
    }
  }

  void read(byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text[at] == '-') {
        readAround(text, at);
      }
    }
  }

  private void toggle(byte[] text, int hyphen, String start, String end) {
    boolean inside = bounds.size() % 2 == 1;
    if (hyphen > bounds.top() && isWord(text, hyphen, inside ? end : start)) {
      bounds.push(hyphen);
    }
  }

  private static boolean isWord(byte[] text, int at, String word) {
    int next = Bytes.at(text, at + word.length());
    return Bytes.startsWith(text, at, word) && (next < 0 || !Bytes.isWordPart(next));
  }

  boolean wholeFile() {
    return wholeFile;
  }

  /** Changes the kind of the tokens left out. A virtual token goes with the one before it. */
  void apply(TokenBuffer tokens) {
    if (bounds.isEmpty()) {
      return;
    }
    int passed = 0;
    for (int token = 0; token < tokens.count; token++) {
      int start = tokens.starts[token];
      while (start < tokens.ends[token] && passed < bounds.size() && bounds.get(passed) < start) {
        passed++;
      }
      if (passed % 2 == 1) {
        tokens.setKind(token, Symbol.IGNORED);
      }
    }
  }
}
