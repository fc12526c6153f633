package refrain.clones;

import refrain.lexer.Symbol;

/** The few words whose meaning the filters need. They mean much the same in every language. */
final class Vocabulary {
  static final int OPEN_PAREN = Symbol.punctuation("(");
  static final int CLOSE_BRACE = Symbol.punctuation("}");
  static final int ASSIGN = Symbol.punctuation("=");
  static final int STAR = Symbol.punctuation("*");

  private static final IntSet OPERATORS =
      words("+ - * / % & | ^ << == != <= >= === !== && || ! ? ++ -- += -= *= /= |= &= and or not");

  /** What can stand before a call, but not before the name of a function being declared. */
  private static final IntSet EXPRESSION_STARTS =
      words(
          "= ( [ . := += -= ! return new throw raise await yield assert go defer echo print not"
              + " with delete del local");

  private Vocabulary() {}

  static boolean isOperator(int symbol) {
    return Symbol.kind(symbol) > Symbol.LITERAL && OPERATORS.contains(Symbol.word(symbol));
  }

  static boolean startsExpression(int symbol) {
    return Symbol.kind(symbol) > Symbol.LITERAL && EXPRESSION_STARTS.contains(Symbol.word(symbol));
  }

  private static IntSet words(String spellings) {
    IntSet words = new IntSet();
    for (String spelling : spellings.split(" ", -1)) {
      words.add(Symbol.wordOf(spelling));
    }
    return words;
  }
}
