package refrain.lexer;

import java.util.Arrays;

/**
 * The heredocs that were opened on the current line, whose bodies follow it. Each is one literal at
 * its opener, with the hash of its body.
 */
final class Heredocs {
  /** For each: its token, and the two ends of its label. */
  private final IntStack pending = new IntStack();

  /** Adds the opener as a literal, and returns its end. */
  int open(Scanner scanner, int start, int end, int label, int labelEnd) {
    pending.push(scanner.tokens.count);
    pending.push(label);
    pending.push(labelEnd);
    return scanner.literal(start, end);
  }

  boolean arePending() {
    return !pending.isEmpty();
  }

  /** Returns where code goes on after the line that ends here. */
  int skipBodies(Scanner scanner, int lineEnd) {
    byte[] text = scanner.text;
    TokenBuffer tokens = scanner.tokens;
    int at = lineEnd;
    for (int i = 0; i < pending.size(); i += 3) {
      int end = bodyEnd(text, at, pending.get(i + 1), pending.get(i + 2), false);
      if (end < 0) {
        at = scanner.mayRetreat(at, text.length) ? at : text.length;
        continue;
      }
      int token = pending.get(i);
      long hash = Strings.hash(Words.SEED, text, at, end);
      tokens.symbols[token] = Symbol.of(Symbol.LITERAL, Words.word(hash));
      at = end;
    }
    // The line's last token takes in the bodies, so that a copy which ends here holds them.
    if (at > lineEnd && !tokens.isName(tokens.count - 1)) {
      tokens.ends[tokens.count - 1] = at;
    }
    pending.truncate(0);
    return at;
  }

  /**
   * The end of the label on the first line after {@code from} that holds it, or -1.
   *
   * @param codeFollows whether there may be more on that line
   */
  static int bodyEnd(byte[] text, int from, int label, int labelEnd, boolean codeFollows) {
    for (int line = Bytes.nextLine(text, from);
        line < text.length;
        line = Bytes.nextLine(text, line)) {
      int start = Bytes.skipBlanks(text, line);
      int end = start + labelEnd - label;
      if (end <= text.length && Arrays.equals(text, start, end, text, label, labelEnd)) {
        int next = Bytes.at(text, end);
        if (codeFollows ? !Bytes.isWordPart(next) : next == 0 || Bytes.isLineEnd(next)) {
          return end;
        }
      }
    }
    return -1;
  }
}
