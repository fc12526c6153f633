package refrain.lexer;

/** The stretches of one file that its comments ask to leave out. */
final class IgnoreMarkers {
  /** Byte offsets, a start and an end in turn. The last start may have no end. */
  private final IntStack bounds = new IntStack();

  private final byte[] text;
  private boolean wholeFile;

  IgnoreMarkers(byte[] text) {
    this.text = text;
  }

  /** Reads a comment. Every marker has a hyphen, and few other words do. */
  void read(int from, int to) {
    for (int at = from; at < to; at++) {
      if (text[at] == '-') {
        readAround(at);
      }
    }
  }

  private void readAround(int hyphen) {
    if (endsAt(hyphen, "CPD")) {
      toggle(hyphen, "-OFF", "-ON");
    } else if (endsAt(hyphen, "refrain:ignore")) {
      wholeFile |= isWord(hyphen, "-file");
      toggle(hyphen, "-start", "-end");
    } else if (endsAt(hyphen, "jscpd:ignore")) {
      toggle(hyphen, "-start", "-end");
    }
  }

  private void toggle(int hyphen, String start, String end) {
    boolean inside = bounds.size() % 2 == 1;
    if (hyphen > bounds.top() && isWord(hyphen, inside ? end : start)) {
      bounds.push(hyphen);
    }
  }

  private boolean endsAt(int at, String word) {
    return Bytes.startsWith(text, at - word.length(), word);
  }

  private boolean isWord(int at, String word) {
    return Bytes.startsWith(text, at, word)
        && !Bytes.isWordPart(Bytes.at(text, at + word.length()));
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
