package refrain.clones;

import refrain.lexer.Symbol;

/**
 * Recognises matches that are long enough only through filler. Tables and jumbles match themselves
 * in streaks of every length, and no streak is worth a finding.
 */
final class Filler {
  private static final int LIGHT_VARIETY = 22;

  private Filler() {}

  /** Some rows of a table, which hold no logic. */
  static boolean isOfTable(Code code, Copy copy) {
    return Symbol.role(code.symbols[copy.firstToken()]) == Symbol.PART
        && new Substance(code, copy.firstToken(), copy.endToken()).variety() == 0;
  }

  /** Items of a list that hold no statement and no branch, although they may call something. */
  static boolean isOfList(Code code, Copy copy) {
    int first = code.symbols[copy.firstToken()];
    if (Symbol.role(first) != Symbol.PART || !Vocabulary.startsItem(first)) {
      return false;
    }
    for (int token = copy.firstToken(); token < copy.endToken(); token++) {
      int symbol = code.symbols[token];
      if (Symbol.role(symbol) == Symbol.STATEMENT || Symbol.kind(symbol) == Symbol.CONTROL) {
        return false;
      }
    }
    return new Substance(code, copy.firstToken(), copy.endToken()).isPlain();
  }

  /**
   * Declarations, data, accessors or a few plain calls, with no function or class that is long
   * enough by itself. Or else what reaches the threshold only with its many annotations.
   */
  static boolean isLight(Code code, Copy copy, int minTokens) {
    if (isMostlyAnnotations(code, copy, minTokens) || isOfList(code, copy)) {
      return true;
    }
    Substance substance = new Substance(code, copy.firstToken(), copy.endToken());
    return substance.isPlain()
        && (substance.variety() < LIGHT_VARIETY || substance.functions() > 1)
        && (substance.functions() == 0 || longestStatement(code.statements, copy) < minTokens);
  }

  private static int longestStatement(Statements statements, Copy copy) {
    int longest = 0;
    for (int statement = statements.startingAt(copy.firstToken());
        statement != Statements.NONE && statements.first(statement) < copy.endToken();
        statement = statements.next(statement)) {
      longest = Math.max(longest, statements.length(statement));
    }
    return longest;
  }

  private static boolean isMostlyAnnotations(Code code, Copy copy, int minTokens) {
    Statements statements = code.statements;
    int annotations = 0;
    for (int statement = statements.startingAt(copy.firstToken());
        statement != Statements.NONE && statements.first(statement) < copy.endToken();
        statement = statements.next(statement)) {
      annotations += statements.role(statement) == Symbol.PREFIX ? statements.length(statement) : 0;
    }
    return copy.tokens() - annotations < minTokens && 3 * annotations > copy.tokens();
  }

  /**
   * A few statements over and over, too few for a clone if each stood once, with one more of them
   * next to the copy.
   */
  static boolean isOfJumble(Code code, Copy copy, int minTokens) {
    Statements statements = code.statements;
    int first = statements.startingAt(copy.firstToken());
    IntSet contents = new IntSet();
    int tokens = 0;
    int next = first;
    while (next != Statements.NONE && statements.first(next) < copy.endToken()) {
      if (statements.length(next) >= minTokens) {
        return false;
      }
      tokens += contents.add(content(code, next)) ? statements.length(next) : 0;
      if (tokens >= minTokens) {
        return false;
      }
      next = statements.next(next);
    }
    return isAmong(contents, code, next, minTokens)
        || isAmong(contents, code, statements.previous(first), minTokens);
  }

  private static boolean isAmong(IntSet contents, Code code, int statement, int minTokens) {
    return statement != Statements.NONE
        && code.statements.length(statement) < minTokens
        && contents.contains(content(code, statement));
  }

  private static int content(Code code, int statement) {
    return (int)
        Hash.of(code.symbols, code.statements.first(statement), code.statements.end(statement));
  }
}
