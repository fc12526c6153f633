package refrain.lexer;

/**
 * A token as one non-negative int.
 *
 * <pre>
 * bits 30..7  word: a hash of the spelling, the same in every file, run and release
 * bits  6..4  kind
 * bit      3  a statement closes with this token
 * bits  2..0  the role of the statement that opens with this token, or 0
 * </pre>
 *
 * <p>At most one statement opens and at most one closes at a token, so the marks nest like brackets
 * and equal symbols imply equal statement structure.
 */
public final class Symbol {
  /** Role: a statement or a declaration, with all that is nested in it. */
  public static final int STATEMENT = 1;

  /** Role: a clause that continues the statement before it, as {@code else} and {@code catch}. */
  public static final int CLAUSE = 2;

  /** Role: a lead-in to the statement after it, as an annotation or a {@code case} label. */
  public static final int PREFIX = 3;

  /** Role: a piece of a long statement, as a link of a call chain, a list item or a JSX child. */
  public static final int PART = 4;

  public static final int CLOSES = 1 << 3;

  /** The bits that hold the statement structure. */
  public static final int MARKS = 0xF;

  /** Kind: a name that is neither of the next two. */
  public static final int NAME = 0;

  /** Kind: a name after a member access, a keyword argument, or the key of an object literal. */
  public static final int MEMBER = 1 << 4;

  /** Kind: a name, not a member, before an opening parenthesis. */
  public static final int CALLED = 2 << 4;

  public static final int LITERAL = 3 << 4;
  public static final int KEYWORD = 4 << 4;

  /** Kind: a keyword that branches or loops. */
  public static final int CONTROL = 5 << 4;

  public static final int PUNCTUATION = 6 << 4;

  /** Kind: any token between ignore markers. It keeps its marks, and matches nothing. */
  public static final int IGNORED = 7 << 4;

  public static final int WORD_SHIFT = 7;
  public static final int WORD_MASK = (1 << 24) - 1;

  private Symbol() {}

  public static int of(int kind, int word) {
    return word << WORD_SHIFT | kind;
  }

  /** The symbol of an operator or a bracket, without marks. It is the same in every language. */
  public static int punctuation(String spelling) {
    return Words.punctuation(spelling);
  }

  /** The word of a keyword, an operator or a name. */
  public static int wordOf(String spelling) {
    return Words.word(spelling);
  }

  public static int word(int symbol) {
    return symbol >>> WORD_SHIFT;
  }

  public static int kind(int symbol) {
    return symbol & 7 << 4;
  }

  public static int role(int symbol) {
    return symbol & 7;
  }

  public static boolean closes(int symbol) {
    return (symbol & CLOSES) != 0;
  }

  /** Whether a renaming may change this token. */
  public static boolean isName(int symbol) {
    return kind(symbol) <= CALLED;
  }

  public static int withoutMarks(int symbol) {
    return symbol & ~MARKS;
  }
}
