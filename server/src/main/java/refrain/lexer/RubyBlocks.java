package refrain.lexer;

/**
 * Ruby's layout. A header gets a virtual brace where it ends, in place of any {@code then} or
 * {@code do}, and {@code end} closes it. An {@code if} after an operand opens nothing.
 */
final class RubyBlocks {
  private static final int END = Words.word("end");
  private static final int THEN = Words.word("then");
  private static final int DO = Words.word("do");
  private static final int DEF = Words.word("def");
  private static final int ALIAS = Words.word("alias");
  private static final int IN = Words.word("in");
  private static final int RESCUE = Words.word("rescue");
  private static final int PIPE = Words.punctuation("|");
  private static final int[] BARE = Words.words("begin else ensure");

  private final TokenBuffer in;
  private final TokenBuffer out;

  /** The keywords whose headers are being read, and the depth of brackets at each. */
  private final IntStack headers = new IntStack();

  private final IntStack headerDepths = new IntStack();
  private int depth;

  RubyBlocks(TokenBuffer in, TokenBuffer out) {
    this.in = in;
    this.out = out;
  }

  void rewrite() {
    for (int at = 0; at < in.count; at++) {
      if (in.isKeyword(at) && namesMethod(at)) {
        in.setKind(at, Symbol.NAME);
        in.traits[at] = Trait.ENDS;
      }
      boolean inHeader = !headers.isEmpty() && headerDepths.top() >= depth;
      if (inHeader && endHeader(at)) {
        continue;
      }
      if (in.isKeyword(at)) {
        at = keyword(at);
      } else {
        int tag = in.tag(at);
        depth += Trait.opens(tag) ? 1 : Trait.closes(tag) ? -1 : 0;
        out.copy(in, at, in.traits[at]);
        at = tag == Trait.OPEN_BRACE ? parameters(at) : at;
      }
    }
  }

  /** As in {@code def class} and {@code alias last end}. */
  private boolean namesMethod(int at) {
    int definer = in.word(at - 2) == ALIAS ? at - 2 : at - 1;
    return in.isKeyword(definer)
        && Words.isOneOf(in.word(definer), RubyLiteral.DEFINERS)
        && !in.has(at + 1, Trait.DOT);
  }

  /** Opens the block if its header ends before this token. True if the token is used up. */
  private boolean endHeader(int at) {
    int head = headers.top();
    boolean isMethod = in.word(head) == DEF;
    boolean afterParameters = isMethod && in.tag(at - 1) == Trait.CLOSE_PAREN;
    if (isMethod
        && in.symbol(at) == Words.EQUALS
        && (afterParameters || (at == head + 2 && in.ends[at - 1] < in.starts[at]))) {
      leaveHeader(); // "def one() = 1" has no end.
      return false;
    }
    boolean separates =
        in.tag(at) == Trait.SEMICOLON
            || (in.isKeyword(at) && in.word(at) == THEN)
            || (in.isKeyword(at) && in.word(at) == DO && in.tag(head) == Trait.WHILE);
    boolean lineEnded =
        in.has(at, Trait.NEWLINE)
            && (at == head + 1 || isMethod || in.has(at - 1, Trait.ENDS))
            && !in.has(at - 1, Trait.DOT)
            && in.tag(at - 1) != Trait.COMMA
            && !in.has(at, Trait.DOT);
    boolean nextBranch =
        in.isKeyword(at) && (in.word(at) == END || (in.tag(at) == Trait.CASE && in.word(at) != IN));
    if (separates || lineEnded || nextBranch || (afterParameters && !in.has(at, Trait.DOT))) {
      leaveHeader();
      if (in.tag(head) == Trait.CASE) {
        out.addVirtual(Words.COLON, Trait.ARROW);
      } else {
        out.addVirtual(Words.OPEN_BRACE, Layout.OPEN);
      }
    }
    return separates;
  }

  private void leaveHeader() {
    headers.pop();
    headerDepths.pop();
  }

  /** Returns the last token that it has used up. */
  private int keyword(int at) {
    int word = in.word(at);
    int tag = in.tag(at);
    boolean follows = in.has(at - 1, Trait.ENDS) && !in.has(at, Trait.NEWLINE);
    boolean canModify = tag == Trait.HEAD || tag == Trait.WHILE || word == RESCUE || word == IN;
    if (word == END) {
      out.copy(in, at, Layout.CLOSE);
    } else if (word == DO) {
      out.copy(in, at, Layout.OPEN);
      return parameters(at);
    } else if (follows && canModify && (word == IN || in.has(at, Trait.SECTION))) {
      out.copy(in, at, Trait.INFIX);
    } else if (tag == Trait.HEAD
        || tag == Trait.WHILE
        || tag == Trait.DECLARES
        || tag == Trait.CLAUSE
        || tag == Trait.CASE) {
      header(at);
    } else if (word != THEN) {
      out.copy(in, at, in.traits[at]);
    }
    return at;
  }

  private void header(int at) {
    int tag = in.tag(at);
    if (tag == Trait.CLAUSE) {
      out.addVirtual(Words.CLOSE_BRACE, Layout.CLOSE);
    } else if (tag == Trait.CASE) {
      out.addVirtual(Words.SEMICOLON, Trait.SEMICOLON);
    }
    out.copy(
        in, at, tag == Trait.WHILE ? (in.traits[at] & ~Trait.TAG) | Trait.HEAD : in.traits[at]);
    if (Words.isOneOf(in.word(at), BARE)) {
      out.addVirtual(Words.OPEN_BRACE, Layout.OPEN);
    } else {
      headers.push(at);
      headerDepths.push(depth);
    }
  }

  /** Makes a lead-in of the {@code |a, b|} after a block's opener, and returns its last token. */
  private int parameters(int opener) {
    if (in.symbol(opener + 1) != PIPE) {
      return opener;
    }
    int last = opener + 2;
    while (last < in.count
        && in.symbol(last) != PIPE
        && in.tag(last) != Trait.OPEN_BRACE
        && in.word(last) != DO) {
      last++;
    }
    if (in.symbol(last) != PIPE) {
      return opener;
    }
    for (int at = opener + 1; at <= last; at++) {
      out.copy(in, at, at == last ? Trait.ARROW : at == opener + 1 ? Trait.CASE : Trait.PLAIN);
    }
    return last;
  }
}
