package refrain.drift;

import java.util.Arrays;
import java.util.Set;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.suffix.IntList;

/** The statements and brackets of one file. A statement goes by its first token. */
final class Outline {
  static final int NONE = -1;

  private static final String OPENERS = "{([";
  private static final String CLOSERS = "})]";

  private static final Set<String> TYPES =
      Set.of(
          "class",
          "interface",
          "record",
          "trait",
          "impl",
          "module",
          "namespace",
          "protocol",
          "mod");

  /** These may also begin the return type of a function. */
  private static final Set<String> TYPES_OR_RESULTS =
      Set.of("struct", "enum", "object", "extension");

  /** Keywords that a value follows. After any other, a name is being declared. */
  private static final Set<String> BEFORE_VALUES =
      Set.of(
          ("return throw raise yield await new case in of is not and or else if elif while when"
                  + " assert del delete typeof instanceof sizeof extends implements throws with"
                  + " match switch range defer go echo print")
              .split(" "));

  final Tokens tokens;
  private final int[] symbols;

  /** The innermost statement around a token, leaving aside one that the token opens. */
  private final int[] parents;

  private final int[] ends;
  private final int[] partners;

  /** 1 to 3 for the sorts of opening bracket, the negatives for closing ones, else 0. */
  private final byte[] brackets;

  private int unpaired;

  Outline(Tokens tokens) {
    this.tokens = tokens;
    symbols = tokens.symbols();
    parents = new int[symbols.length];
    ends = new int[symbols.length];
    partners = new int[symbols.length];
    brackets = new byte[symbols.length];
    nestStatements();
    findBrackets();
    pairBrackets();
  }

  private void nestStatements() {
    int open = NONE;
    for (int token = 0; token < symbols.length; token++) {
      parents[token] = open;
      if (Symbol.role(symbols[token]) != 0) {
        open = token;
        ends[token] = symbols.length;
      }
      if (Symbol.closes(symbols[token]) && open != NONE) {
        ends[open] = token + 1;
        open = parents[open];
      }
    }
  }

  private void findBrackets() {
    for (int token = 0; token < symbols.length; token++) {
      String spelling =
          Symbol.kind(symbols[token]) == Symbol.PUNCTUATION ? tokens.spelling(token) : "";
      char last = spelling.isEmpty() ? ' ' : spelling.charAt(spelling.length() - 1);
      brackets[token] = (byte) (OPENERS.indexOf(last) - CLOSERS.indexOf(last));
    }
    for (int token = 1; token < symbols.length; token++) {
      if (opensBlock(token)) {
        int end = token;
        while (end < symbols.length && Symbol.role(symbols[end]) != 0) {
          end = ends[end];
        }
        markBlock(token - 1, end);
      } else if (Symbol.role(symbols[token]) == 0
          && ((brace(token - 1) > 0 && tokens.isVirtual(token - 1))
              || (brace(token) < 0
                  && tokens.isVirtual(token)
                  && !Symbol.closes(symbols[token - 1])))) {
        markBlock(token - 1, token);
      }
    }
  }

  /** Whether this token is the first of a block. A preprocessor line may stand anywhere. */
  private boolean opensBlock(int token) {
    int role = Symbol.role(symbols[token]);
    return role != 0
        && role != Symbol.PART
        && !Symbol.closes(symbols[token - 1])
        && !tokens.spelling(token).startsWith("#");
  }

  /** Words such as "do" and "end", and Python's colon, count as braces. */
  private void markBlock(int opener, int closer) {
    if (closer < symbols.length && (brackets[opener] == 0 || tokens.isVirtual(opener))) {
      brackets[opener] = 1;
      brackets[closer] = -1;
    }
  }

  private void pairBrackets() {
    Arrays.fill(partners, NONE);
    IntList[] open = {new IntList(), new IntList(), new IntList()};
    for (int token = 0; token < symbols.length; token++) {
      int bracket = brackets[token];
      if (bracket > 0) {
        open[bracket - 1].add(token);
        unpaired++;
      } else if (bracket < 0 && open[-bracket - 1].isEmpty()) {
        unpaired++;
      } else if (bracket < 0) {
        partners[token] = open[-bracket - 1].pop();
        partners[partners[token]] = token;
        unpaired--;
      }
    }
  }

  int unpairedBrackets() {
    return unpaired;
  }

  /** 1 for an opening bracket, -1 for a closing one, else 0. */
  int bracket(int token) {
    return Integer.signum(brackets[token]);
  }

  /** The same for braces alone, which stand for blocks in every language. 0 outside the file. */
  int brace(int token) {
    return token >= 0 && token < symbols.length && Math.abs(brackets[token]) == 1
        ? brackets[token]
        : 0;
  }

  int partner(int bracket) {
    return partners[bracket];
  }

  /** Opening less closing brackets. */
  int balance(int from, int to) {
    int balance = 0;
    for (int token = from; token < to; token++) {
      balance += bracket(token);
    }
    return balance;
  }

  /** The innermost statement that holds both this token and the one before it. */
  int parent(int token) {
    return token < parents.length ? parents[token] : NONE;
  }

  int statementAt(int token) {
    return Symbol.role(symbols[token]) != 0 ? token : parents[token];
  }

  int end(int statement) {
    return ends[statement];
  }

  /** Whether these tokens are a row of whole statements. */
  boolean isWhole(int from, int to) {
    int token = from;
    while (token < to && Symbol.role(symbols[token]) != 0) {
      token = ends[token];
    }
    return token == to;
  }

  /** The outermost statement around a token that is not a class or the like. */
  int functionAround(int token) {
    int function = NONE;
    for (int at = parent(token); at != NONE && !isType(at); at = parents[at]) {
      function = at;
    }
    return function;
  }

  boolean isType(int statement) {
    int brace = bodyOf(statement);
    boolean hasParameters = calledIn(statement, brace) != NONE;
    for (int token = statement; token < brace && !isControl(token); token = after(token)) {
      String word = tokens.spelling(token);
      boolean keyword = TYPES.contains(word) || (!hasParameters && TYPES_OR_RESULTS.contains(word));
      if (keyword && (Symbol.isName(symbols[token + 1]) || word.equals("impl"))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a statement defines a function or a type. */
  boolean isDefinition(int statement) {
    return isType(statement) || calledIn(statement, bodyOf(statement)) != NONE;
  }

  /** Whether a name seems to be declared here. This is a guess from its neighbours. */
  boolean declares(int token) {
    int kind = Symbol.kind(symbols[token]);
    int statement = statementAt(token);
    if (kind == Symbol.MEMBER || statement == NONE || token + 1 == symbols.length) {
      return false;
    }
    int body = bodyOf(statement);
    int function = calledIn(statement, body);
    if (kind == Symbol.CALLED) {
      return function == token;
    }
    String next = tokens.spelling(token + 1);
    if (next.equals("=") || next.equals(":=") || next.equals("->") || next.equals("=>")) {
      return true;
    }
    if (token == statement) {
      return next.equals(",");
    }
    int before = Symbol.kind(symbols[token - 1]);
    boolean isParameter = function != NONE && function < token && token < body;
    return isParameter
        || Symbol.isName(symbols[token - 1])
        || ((before == Symbol.KEYWORD || before == Symbol.CONTROL)
            && !BEFORE_VALUES.contains(tokens.spelling(token - 1)));
  }

  /** The brace that opens a statement's own block, or {@link #NONE}. */
  int bodyOf(int statement) {
    for (int token = statement; token < ends[statement]; token = after(token)) {
      if (brace(token) > 0) {
        return token;
      }
    }
    return NONE;
  }

  /** The name of the function that this head defines, or {@link #NONE}. */
  private int calledIn(int head, int end) {
    for (int token = head; token < end; token = after(token)) {
      if (isControl(token) || tokens.spelling(token).equals("=")) {
        break;
      }
      if (Symbol.kind(symbols[token]) == Symbol.CALLED) {
        return token;
      }
    }
    return NONE;
  }

  private boolean isControl(int token) {
    return Symbol.kind(symbols[token]) == Symbol.CONTROL;
  }

  /** The next token, passing over what stands in brackets. */
  private int after(int token) {
    return Math.max(token, partners[token]) + 1;
  }
}
