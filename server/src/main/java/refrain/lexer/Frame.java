package refrain.lexer;

/** One open bracket, and the statement or list item that is being read directly in it. */
final class Frame {
  /** Whether the bracket holds statements. */
  boolean isBlock;

  /** The opening and the closing bracket, in the input. */
  int opener;

  int closer;

  /** The opening bracket, in the output. */
  int outputOpener;

  /** Where this bracket's commas begin on the stack of them. */
  int firstComma;

  /** Whether the statement before began with {@code do}, so that a {@code while} is its clause. */
  boolean afterDo;

  /** Whether the parameters of a lambda are being read, whose commas end no item. */
  boolean hasLambda;

  /** The statement's first token in the output, or -1 between statements. */
  int first;

  /** Its first token in the input. */
  int head;

  int role;

  /** Its last token in the input, if that is known beforehand; else -1. */
  int last;

  /** Whether it is an {@code if}, a loop or the like. */
  boolean isControl;

  /** Whether it has gone on to an expression, in which a block does not end it. */
  boolean isExpression;

  boolean endsWithLine;
  boolean hasDo;

  /** The tag of its last declaring keyword, or 0. */
  int declares;

  /** Whether a keyword has announced a block that has not come yet. */
  boolean awaitsBlock;

  /** How many {@code <} and {@code ?} have not met their {@code >} and {@code :}. */
  int angles;

  int questions;

  /** Forgets the statement or item before. */
  void reset() {
    first = -1;
    last = -1;
    isControl = false;
    isExpression = false;
    endsWithLine = false;
    hasDo = false;
    declares = 0;
    awaitsBlock = false;
    angles = 0;
    questions = 0;
  }
}
