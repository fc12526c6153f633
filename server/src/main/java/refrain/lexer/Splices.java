package refrain.lexer;

import java.util.Arrays;

/** C's text without its backslash-newlines, which may stand anywhere, even inside a name. */
final class Splices {
  private final byte[] joined;

  /** For each splice: its offset in the joined text, and the bytes removed up to and with it. */
  private final IntStack offsets = new IntStack();

  private final IntStack removed = new IntStack();

  Splices(byte[] text) {
    int splice = next(text, 0);
    if (splice == text.length) {
      joined = text;
      return;
    }
    byte[] copy = new byte[text.length];
    int size = 0;
    for (int from = 0; ; splice = next(text, from)) {
      System.arraycopy(text, from, copy, size, splice - from);
      size += splice - from;
      if (splice == text.length) {
        break;
      }
      from = Bytes.skipLineEnd(text, splice + 1);
      offsets.push(size);
      removed.push(from - size);
    }
    joined = Arrays.copyOf(copy, size);
  }

  private static int next(byte[] text, int from) {
    for (int at = from; at < text.length; at++) {
      if (text[at] == '\\' && Bytes.isLineEnd(Bytes.at(text, at + 1))) {
        return at;
      }
    }
    return text.length;
  }

  byte[] joined() {
    return joined;
  }

  /** Moves tokens from their offsets in the joined text to those in the original. */
  void restore(TokenBuffer tokens) {
    int passed = 0;
    for (int token = 0; token < tokens.count && !offsets.isEmpty(); token++) {
      int start = tokens.starts[token];
      int end = tokens.ends[token];
      if (start < end) {
        passed = passedAt(start, passed);
        tokens.starts[token] += passed == 0 ? 0 : removed.get(passed - 1);
        passed = passedAt(end - 1, passed);
        tokens.ends[token] += passed == 0 ? 0 : removed.get(passed - 1);
      } else if (token > 0) {
        tokens.starts[token] = tokens.ends[token - 1];
        tokens.ends[token] = tokens.ends[token - 1];
      }
    }
  }

  /** The number of splices before the byte at an offset, which is at least {@code known}. */
  private int passedAt(int offset, int known) {
    int passed = known;
    while (passed < offsets.size() && offsets.get(passed) <= offset) {
      passed++;
    }
    return passed;
  }
}
