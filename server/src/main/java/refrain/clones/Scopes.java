package refrain.clones;

import refrain.lexer.Symbol;
import refrain.suffix.IntList;

/** A guess, from the statements alone, at where the names of a file can be seen. */
final class Scopes {
  private final Code code;
  private final Statements statements;
  private final IntList own = new IntList();

  Scopes(Code code) {
    this.code = code;
    statements = code.statements;
  }

  /** A statement with parameters and a body, that neither branches nor declares a type. */
  boolean isFunction(int statement) {
    if (!statements.hasChildren(statement)
        || statements.role(statement + 1) == Symbol.PART
        || statements.role(statement) == Symbol.CLAUSE) {
      return false;
    }
    boolean hasParameters = false;
    for (int token = statements.first(statement);
        token < statements.first(statement + 1);
        token++) {
      int symbol = code.symbols[token];
      if (!hasParameters && (Symbol.kind(symbol) == Symbol.CONTROL || Vocabulary.isBlock(symbol))) {
        return false;
      }
      hasParameters |= Vocabulary.startsParameters(symbol);
    }
    return hasParameters;
  }

  /** The innermost function around a token, or {@link Statements#NONE}. */
  int functionAround(int token) {
    int statement = statements.around(token);
    while (statement != Statements.NONE && !isFunction(statement)) {
      statement = statements.parent(statement);
    }
    return statement;
  }

  /**
   * Whether the name at a token stands anywhere else that it could be seen from there: in its own
   * function, in one around that, or among the fields and globals.
   */
  boolean isKnownElsewhere(int token) {
    int name = Symbol.withoutMarks(code.symbols[token]);
    int innermost = functionAround(token);
    int statement = 0;
    while (statement < statements.count()) {
      boolean isAround = statements.first(statement) <= token && token < statements.end(statement);
      boolean isInside =
          innermost != Statements.NONE
              && statement > innermost
              && statement < statements.after(innermost);
      if (!isAround && !isInside && isFunction(statement)) {
        statement = statements.after(statement);
      } else if (holds(statement++, name, token)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a name stands in the same statement as a token, those inside it aside. */
  boolean sharesStatement(int token, int name) {
    int statement = statements.around(token);
    return statement != Statements.NONE && holds(statement, name, token);
  }

  private boolean holds(int statement, int name, int exceptAt) {
    statements.ownTokens(statement, own);
    for (int i = 0; i < own.size(); i++) {
      if (own.get(i) != exceptAt && Symbol.withoutMarks(code.symbols[own.get(i)]) == name) {
        return true;
      }
    }
    return false;
  }
}
