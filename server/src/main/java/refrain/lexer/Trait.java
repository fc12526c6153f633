package refrain.lexer;

/**
 * What the stages know of a token beside its symbol, as one int: a tag in the low bits, which names
 * the token's job in the syntax, and flags above it.
 */
final class Trait {
  static final int PLAIN = 0;
  static final int OPEN_PAREN = 1;
  static final int OPEN_SQUARE = 2;
  static final int OPEN_BRACE = 3;
  static final int CLOSE_PAREN = 4;
  static final int CLOSE_SQUARE = 5;
  static final int CLOSE_BRACE = 6;
  static final int SEMICOLON = 7;

  /** The {@code #} of a preprocessor line. The line runs to the next {@link #SEMICOLON}. */
  static final int DIRECTIVE = 8;

  /** Ends the parameters of a lambda or the pattern of a branch. */
  static final int ARROW = 9;

  static final int COMMA = 10;
  static final int COLON = 11;
  static final int QUESTION = 12;
  static final int LESS = 13;
  static final int GREATER = 14;

  /** An expression follows, as after {@code =} and {@code return}. */
  static final int ASSIGN = 15;

  /** Begins a statement with a header and a body, as {@code if}. */
  static final int HEAD = 16;

  static final int CLAUSE = 17;
  static final int DO = 18;
  static final int WHILE = 19;
  static final int CASE = 20;

  /** A keyword that is a label before a colon, as {@code default}. */
  static final int LABEL = 21;

  /** Begins an annotation or an attribute. */
  static final int ATTRIBUTE = 22;

  static final int DECLARES = 23;

  /** Declares a type whose body may be followed by more, as C's {@code struct}. */
  static final int STRUCT = 24;

  /** Declares a type whose body is a list. */
  static final int ENUM = 25;

  /** Its statement ends with its line, as one with an unterminated string does. */
  static final int ONE_LINE = 26;

  /** Is an operator before an operand and a suffix after one, as {@code !} and {@code ++}. */
  static final int AFFIX = 27;

  /** The text between two JSX tags. */
  static final int PROSE = 28;

  /** Begins the parameters of a lambda, which have no brackets and end at a colon. */
  static final int LAMBDA = 29;

  static final int TAG = 31;

  /** Flag: an expression or a statement can end with this token. */
  static final int ENDS = 1 << 5;

  /** Flag: no statement begins with this token. */
  static final int INFIX = 1 << 6;

  /** Flag: at the start of a line, this token continues the line before. */
  static final int JOINS = 1 << 7;

  /** Flag: a line ended since the token before. */
  static final int NEWLINE = 1 << 8;

  /** Flag: the next word is a member. */
  static final int DOT = 1 << 9;

  /** Flag: a brace after this token opens a list. */
  static final int BEFORE_LIST = 1 << 10;

  /** Flag: a statement that begins with this token may be an import. */
  static final int IMPORT = 1 << 11;

  /** Flag of an opening bracket: it is known to hold statements. */
  static final int BLOCK = 1 << 12;

  /** Flag of an opening bracket: it is known to hold one expression, and neither list nor block. */
  static final int GROUP = 1 << 13;

  /** Flags of an opening brace: what stands directly in it. */
  static final int HOLDS_SEMICOLON = 1 << 14;

  static final int HOLDS_BODY = 1 << 15;
  static final int HOLDS_ARROW = 1 << 16;

  /** Flag of an opening bracket: with all up to its partner, it is a part, as a JSX child is. */
  static final int PART = 1 << 17;

  /** Flag: this keyword begins the header of a block in Python, or a clause in SQL. */
  static final int SECTION = 1 << 18;

  /** Flag: this keyword is a name unless a word follows, as {@code new} is in C. */
  static final int SOFT = 1 << 19;

  private Trait() {}

  static int tag(int traits) {
    return traits & TAG;
  }

  static boolean opens(int tag) {
    return tag >= OPEN_PAREN && tag <= OPEN_BRACE;
  }

  static boolean closes(int tag) {
    return tag >= CLOSE_PAREN && tag <= CLOSE_BRACE;
  }
}
