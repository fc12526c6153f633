package refrain.lexer;

/**
 * Scala's optional braces. Where a line ends in a token that can open a block and the next line is
 * indented further, virtual braces enclose the indented lines. A body of one statement gets none,
 * so it reads the same on its header's line.
 */
final class ScalaBlocks {
  private static final int END = Words.word("end");
  private static final int CASE = Words.word("case");
  private static final int[] OPENERS =
      Words.words("= : then else do yield try catch finally match with");

  private final byte[] text;
  private final TokenBuffer in;
  private final TokenBuffer out;

  /** For each open region, its indentation; or -1 for a bracket. */
  private final IntStack regions = new IntStack();

  /** For each open region, its first token. */
  private final IntStack firsts = new IntStack();

  /** For each token, whether a block opens before it, and how many close there. */
  private final boolean[] opensBlock;

  private final int[] closedBefore;

  ScalaBlocks(byte[] text, TokenBuffer in, TokenBuffer out) {
    this.text = text;
    this.in = in;
    this.out = out;
    opensBlock = new boolean[in.count];
    closedBefore = new int[in.count + 1];
  }

  void rewrite() {
    findBlocks();
    for (int at = 0; at <= in.count; at++) {
      for (int i = 0; i < closedBefore[at]; i++) {
        out.addVirtual(Words.CLOSE_BRACE, Layout.CLOSE);
      }
      if (isEndMarker(at)) {
        at++;
      } else if (at < in.count) {
        if (opensBlock[at]) {
          out.addVirtual(Words.OPEN_BRACE, Layout.OPEN);
        }
        out.copy(in, at, in.traits[at]);
      }
    }
  }

  private void findBlocks() {
    int lineIndentation = 0;
    for (int at = 0; at < in.count; at++) {
      if (in.has(at, Trait.NEWLINE)) {
        int indentation = Bytes.indentation(text, in.starts[at]);
        closeRegions(indentation, at);
        if (indentation > lineIndentation
            && Words.isOneOf(in.word(at - 1), OPENERS)
            && !in.isName(at - 1)) {
          enter(indentation, at);
          opensBlock[at] = in.word(at) == CASE || (in.tag(at - 1) == Trait.COLON && !in.isName(at));
        } else if (indentation == regions.top()
            && in.has(at - 1, Trait.ENDS)
            && !in.has(at, Trait.INFIX | Trait.JOINS)
            && in.tag(at) != Trait.CLAUSE) {
          opensBlock[firsts.top()] = true;
        }
        lineIndentation = indentation;
      }
      if (Trait.opens(in.tag(at))) {
        enter(-1, at);
      } else if (Trait.closes(in.tag(at))) {
        closeRegions(-1, at);
        if (!regions.isEmpty()) {
          regions.pop();
          firsts.pop();
        }
      }
    }
    while (!regions.isEmpty()) {
      leave(in.count);
    }
  }

  private void enter(int indentation, int first) {
    regions.push(indentation);
    firsts.push(first);
  }

  private void closeRegions(int indentation, int before) {
    while (regions.top() > indentation) {
      leave(before);
    }
  }

  private void leave(int before) {
    boolean isIndented = regions.pop() >= 0;
    closedBefore[before] += opensBlock[firsts.pop()] && isIndented ? 1 : 0;
  }

  /** As {@code end match}, alone on its line. */
  private boolean isEndMarker(int at) {
    return in.word(at) == END
        && in.has(at, Trait.NEWLINE)
        && !opensBlock[at]
        && (in.isName(at + 1) || in.isKeyword(at + 1))
        && !in.has(at + 1, Trait.NEWLINE)
        && (at + 2 == in.count || in.has(at + 2, Trait.NEWLINE));
  }
}
