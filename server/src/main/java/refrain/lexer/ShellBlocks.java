package refrain.lexer;

/**
 * The shell's layout. A word is a keyword only where a command may begin; any other word there is
 * called, and the bare words after it are members. The keywords of blocks read as brackets, and
 * each pattern of a {@code case} as a label.
 */
final class ShellBlocks {
  private static final int CASE = Words.word("case");
  private static final int ESAC = Words.word("esac");
  private static final int IN = Words.word("in");
  private static final int ELSE = Words.word("else");
  private static final int FOR = Words.word("for");
  private static final int BANG = Words.punctuation("!");
  private static final int DO = Words.word("do");
  private static final int[] BRANCH_ENDS = Words.words(";; ;& ;;&");

  private final TokenBuffer in;
  private final TokenBuffer out;
  private boolean commandIsDue = true;

  /** Whether {@code case} has been read, and its {@code in} has not. */
  private boolean inCaseHeader;

  /** The depth of the parentheses around arithmetic or an array, in which there are no commands. */
  private int quiet;

  ShellBlocks(TokenBuffer in, TokenBuffer out) {
    this.in = in;
    this.out = out;
  }

  void rewrite() {
    for (int at = 0; at < in.count; at++) {
      commandIsDue |= in.has(at, Trait.NEWLINE) || (in.word(at) == DO && in.word(at - 2) == FOR);
      if (quiet > 0
          && !(commandIsDue && in.has(at, Trait.BLOCK | Trait.SECTION) && in.isKeyword(at))) {
        quiet += in.tag(at) == Trait.OPEN_PAREN ? 1 : in.tag(at) == Trait.CLOSE_PAREN ? -1 : 0;
        out.copy(
            in,
            at,
            Trait.tag(in.traits[at]) == Trait.SEMICOLON || in.isKeyword(at)
                ? Trait.PLAIN
                : in.traits[at]);
        commandIsDue = false;
      } else if (inCaseHeader && in.word(at) == IN) {
        inCaseHeader = false;
        out.copy(in, at, Layout.OPEN);
        at = pattern(at + 1);
      } else if (Words.isOneOf(in.word(at), BRANCH_ENDS)) {
        out.addVirtual(Words.SEMICOLON, Trait.SEMICOLON);
        at = pattern(at + 1);
      } else {
        quiet = 0;
        token(at);
      }
    }
  }

  private void token(int at) {
    int tag = in.tag(at);
    boolean isBrace = in.symbol(at) == Words.OPEN_BRACE || in.symbol(at) == Words.CLOSE_BRACE;
    boolean afterFunctionName = tag == Trait.OPEN_BRACE && in.tag(at - 2) == Trait.DECLARES;
    if (commandIsDue ? in.isKeyword(at) || isBrace : isBrace && afterFunctionName) {
      keyword(at);
    } else if (in.isKeyword(at) || in.isName(at)) {
      word(at);
    } else if (tag == Trait.OPEN_PAREN) {
      parenthesis(at);
    } else if (in.symbol(at) == BANG) {
      out.copy(in, at, in.traits[at]);
    } else {
      out.copy(in, at, isBrace ? Trait.ENDS : in.traits[at]);
      commandIsDue =
          (tag == Trait.SEMICOLON || tag == Trait.CLOSE_PAREN)
              ? tag == Trait.SEMICOLON
                  || in.tag(at - 1) == Trait.OPEN_PAREN
                  || in.tag(at + 1) == Trait.OPEN_BRACE
              : in.has(at, Trait.INFIX) && tag != Trait.ASSIGN;
    }
  }

  private void keyword(int at) {
    int tag = in.tag(at);
    if (tag == Trait.OPEN_BRACE && in.isKeyword(at) && out.tag(out.count - 1) == Trait.SEMICOLON) {
      out.count--; // "; then" equals a "then" on the next line.
    } else if (tag == Trait.CLAUSE) {
      out.addVirtual(Words.CLOSE_BRACE, Layout.CLOSE);
    }
    boolean startsGroup =
        in.symbol(at) == Words.OPEN_BRACE
            && in.tag(at - 1) != Trait.CLOSE_PAREN
            && in.tag(at - 2) != Trait.DECLARES;
    out.copy(in, at, startsGroup ? in.traits[at] & ~Trait.JOINS : in.traits[at]);
    if (in.word(at) == ELSE) {
      out.addVirtual(Words.OPEN_BRACE, Layout.OPEN);
    }
    inCaseHeader = in.word(at) == CASE;
    commandIsDue =
        !inCaseHeader && in.word(at) != FOR && tag != Trait.DECLARES && !in.has(at, Trait.ENDS);
  }

  private void word(int at) {
    boolean isVariable =
        in.symbol(at - 1) == Words.DOLLAR
            || in.word(at - 1) == FOR
            || (in.tag(at + 1) == Trait.ASSIGN && in.starts[at + 1] == in.ends[at]);
    in.setKind(at, isVariable ? Symbol.NAME : commandIsDue ? Symbol.CALLED : Symbol.MEMBER);
    out.copy(in, at, (in.traits[at] & Trait.NEWLINE) | Trait.ENDS);
    commandIsDue = false;
  }

  private void parenthesis(int at) {
    boolean isQuiet =
        in.tag(at - 1) == Trait.ASSIGN
            || (in.tag(at + 1) == Trait.OPEN_PAREN && in.starts[at + 1] == in.ends[at]);
    boolean isEmpty = in.tag(at + 1) == Trait.CLOSE_PAREN;
    out.copy(in, at, in.traits[at] | (isQuiet || isEmpty ? Trait.GROUP : Trait.BLOCK));
    quiet = isQuiet ? 1 : 0;
    commandIsDue = !isQuiet;
  }

  /** Copies the pattern that starts here, if one does, and returns its last token. */
  private int pattern(int start) {
    commandIsDue = true;
    int first = in.tag(start) == Trait.OPEN_PAREN ? start + 1 : start;
    int last = first;
    int depth = 0;
    while (last < in.count
        && in.word(last) != ESAC
        && !Words.isOneOf(in.word(last), BRANCH_ENDS)
        && (last == first || !in.has(last, Trait.NEWLINE))) {
      depth += in.tag(last) == Trait.OPEN_PAREN ? 1 : in.tag(last) == Trait.CLOSE_PAREN ? -1 : 0;
      if (depth < 0) {
        for (int at = first; at <= last; at++) {
          if (in.isName(at) || in.isKeyword(at)) {
            in.setKind(at, Symbol.MEMBER);
          }
          out.copy(in, at, at == last ? Trait.ARROW : at == first ? Trait.CASE : Trait.PLAIN);
        }
        return last;
      }
      if (in.word(last) == CASE && last > first) {
        break;
      }
      last++;
    }
    return start - 1;
  }
}
