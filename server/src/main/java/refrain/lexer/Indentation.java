package refrain.lexer;

/**
 * Python's layout. The colon of a header opens a block, a virtual brace closes it where the
 * indentation falls back, and a virtual semicolon ends each logical line. A string that stands
 * alone is a docstring, and is dropped.
 */
final class Indentation {
  private static final int MATCH = Words.word("match");
  private static final int CASE = Words.word("case");
  private static final int LAMBDA = Words.word("lambda");

  private final byte[] text;
  private final TokenBuffer in;
  private final TokenBuffer out;

  /** For each open block, the indentation of its header. */
  private final IntStack headers = new IntStack();

  Indentation(byte[] text, TokenBuffer in, TokenBuffer out) {
    this.text = text;
    this.in = in;
    this.out = out;
  }

  void rewrite() {
    // Paired first, so that a bracket which is never closed joins no lines.
    Brackets.pair(in, false);
    int first = 0;
    while (first < in.count) {
      int end = next(first);
      while (end < in.count && !in.has(end, Trait.NEWLINE)) {
        end = next(end);
      }
      line(first, end);
      first = end;
    }
    closeBlocks(0);
  }

  /** The token after this one and all that it encloses. */
  private int next(int token) {
    return Trait.opens(in.tag(token)) ? in.partners[token] + 1 : token + 1;
  }

  private void line(int first, int end) {
    int indentation = Bytes.indentation(text, in.starts[first]);
    closeBlocks(indentation);
    int colon = headerColon(first, end);
    if (colon >= 0) {
      if (in.word(first) == MATCH || in.word(first) == CASE) {
        in.setKind(first, Symbol.CONTROL);
        in.setTag(first, Trait.HEAD);
      }
      copy(first, colon);
      out.copy(in, colon, Layout.OPEN);
      headers.push(indentation);
    }
    int body = colon < 0 ? first : colon + 1;
    if (!onlyLiterals(body, end)) {
      copy(body, end);
      out.addVirtual(Words.SEMICOLON, Trait.SEMICOLON);
    }
  }

  private void closeBlocks(int indentation) {
    while (headers.top() >= indentation) {
      headers.pop();
      out.addVirtual(Words.CLOSE_BRACE, Layout.CLOSE);
    }
  }

  /** The colon that ends the line's header, or -1 if the line is a simple statement. */
  private int headerColon(int first, int end) {
    boolean isCase = in.word(first) == CASE && !in.has(first + 1, Trait.INFIX);
    if (isCase || in.has(first, Trait.SECTION)) {
      int lambdas = 0;
      for (int token = first; token < end; token = next(token)) {
        if (in.word(token) == LAMBDA) {
          lambdas++;
        } else if (in.tag(token) == Trait.COLON && lambdas-- == 0) {
          return token;
        }
      }
    }
    return end - 1 > first && in.tag(end - 1) == Trait.COLON ? end - 1 : -1;
  }

  private boolean onlyLiterals(int first, int end) {
    int token = first;
    while (token < end && in.kind(token) == Symbol.LITERAL) {
      token++;
    }
    return token == end;
  }

  /** Strings side by side are one, however they were broken over lines. */
  private void copy(int first, int end) {
    for (int token = first; token < end; token++) {
      if (token > first
          && in.kind(token) == Symbol.LITERAL
          && in.kind(token - 1) == Symbol.LITERAL) {
        int last = out.count - 1;
        long hash = Words.extend(Words.extend(Words.SEED, out.word(last)), in.word(token));
        out.symbols[last] = Symbol.of(Symbol.LITERAL, Words.word(hash));
        out.ends[last] = in.ends[token];
      } else {
        out.copy(in, token, in.traits[token]);
      }
    }
  }
}
