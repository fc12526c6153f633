package refrain.clones;

import refrain.lexer.Symbol;

/** The few words whose meaning the filters need. They mean much the same in every language. */
final class Vocabulary {
  static final int OPEN_PAREN = Symbol.punctuation("(");
  static final int CLOSE_BRACE = Symbol.punctuation("}");
  static final int FUNC = Symbol.wordOf("func");
  static final int COLON = Symbol.punctuation(":");
  static final int LESS = Symbol.punctuation("<");
  static final int GREATER = Symbol.punctuation(">");
  static final int SCOPE = Symbol.punctuation("::");
  static final int STAR = Symbol.punctuation("*");

  private static final int TYPE = Symbol.of(Symbol.KEYWORD, Symbol.wordOf("type"));

  private static final IntSet OPERATORS =
      words(
          "+ - * / % & | ^ << < == != <= >= === !== && || ! ? ++ -- += -= *= /= |= &= and or not");

  /** What can stand before a call, but not before the name of a function being declared. */
  private static final IntSet EXPRESSION_STARTS =
      words(
          "= ( [ . := += -= ! return new throw raise await yield assert go defer echo print not"
              + " with delete del local");

  private static final IntSet IN_TYPES = words("< > , . :: : [ ] | & ? * =");
  private static final IntSet OPENERS = words("( [ { &");
  private static final IntSet CLOSERS = words(") ]");
  private static final IntSet PARAMETER_STARTS = words("( => def");

  private static final IntSet TYPES =
      words("class struct interface enum record object trait impl module namespace extension");

  /** What opens a block that is no function, although parentheses may follow. */
  private static final IntSet BLOCKS = words("synchronized with using lock fixed");

  private Vocabulary() {}

  static boolean startsParameters(int symbol) {
    return Symbol.kind(symbol) > Symbol.LITERAL && PARAMETER_STARTS.contains(Symbol.word(symbol));
  }

  static boolean isBlock(int symbol) {
    return Symbol.kind(symbol) == Symbol.KEYWORD
        && (BLOCKS.contains(Symbol.word(symbol)) || TYPES.contains(Symbol.word(symbol)));
  }

  static boolean declaresType(Code code, int statement) {
    Statements statements = code.statements;
    int body = statements.hasChildren(statement) ? statements.first(statement + 1) : 0;
    for (int token = statements.first(statement); token < body; token++) {
      int symbol = code.symbols[token];
      if (Symbol.kind(symbol) == Symbol.KEYWORD && TYPES.contains(Symbol.word(symbol))) {
        return true;
      }
    }
    return false;
  }

  /** As {@code type A = B | C}, which holds no logic. */
  static boolean isTypeAlias(Code code, int statement) {
    int first = code.statements.first(statement);
    for (int token = first; token < Math.min(first + 2, code.statements.end(statement)); token++) {
      if (Symbol.withoutMarks(code.symbols[token]) == TYPE) {
        return true;
      }
    }
    return false;
  }

  /** As the names of types and constants are. */
  static boolean isCapitalised(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.charAt(0));
  }

  static boolean isOperator(int symbol) {
    return Symbol.kind(symbol) > Symbol.LITERAL && OPERATORS.contains(Symbol.word(symbol));
  }

  /** Whether it may stand between the angle brackets of a generic type. */
  static boolean fitsInType(int symbol) {
    int kind = Symbol.kind(symbol);
    return Symbol.isName(symbol)
        || (kind == Symbol.KEYWORD && !isOperator(symbol))
        || (kind > Symbol.LITERAL && IN_TYPES.contains(Symbol.word(symbol)));
  }

  /** Unlike a link of a call chain, a JSX element or a clause of a query. */
  static boolean startsItem(int symbol) {
    return Symbol.kind(symbol) <= Symbol.LITERAL || OPENERS.contains(Symbol.word(symbol));
  }

  static boolean endsOperand(int symbol) {
    return Symbol.kind(symbol) <= Symbol.LITERAL || CLOSERS.contains(Symbol.word(symbol));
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
