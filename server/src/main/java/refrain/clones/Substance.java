package refrain.clones;

import refrain.lexer.Symbol;
import refrain.suffix.IntList;

/**
 * How much logic a stretch holds. It follows from the shape alone, so it is the same for all the
 * copies of a renamed match.
 *
 * <p>A statement is <em>active</em> if it branches, calls or computes. Fields, constants, function
 * heads, plain assignments and plain returns are not. The <em>variety</em> is the number of
 * different sequences of four tokens in the active statements, names and literals aside, so the
 * rows of a table count once.
 */
final class Substance {
  private static final int MAX_TYPE_TOKENS = 60;

  private final Code code;
  private final int start;
  private final IntSet sequences = new IntSet();
  private final IntSet seenAnchors = new IntSet();
  private final IntList anchors = new IntList();
  private final IntSet branchForms = new IntSet();
  private int activeTokens;
  private final IntSet forms = new IntSet();
  private int statementCount;
  private int functions;
  private int operators;

  /** The tokens of one statement, without those of the statements inside it. */
  private final IntList own = new IntList();

  Substance(Code code, int firstToken, int endToken) {
    this.code = code;
    start = firstToken;
    Statements statements = code.statements;
    for (int statement = statements.startingAt(firstToken);
        statement < statements.count() && statements.first(statement) < endToken;
        statement++) {
      if (Vocabulary.isTypeAlias(code, statement)) {
        statement = statements.after(statement) - 1;
      } else if (statements.role(statement) != Symbol.PREFIX) {
        statements.ownTokens(statement, own);
        dropTypeArguments();
        weigh(statement);
      }
    }
  }

  int variety() {
    return sequences.size();
  }

  /** Whether the active statements are mostly rows of a few forms. */
  boolean isRows() {
    return variety() < 0.28 * activeTokens;
  }

  /** Whether it is one statement over and over, with at most another to set it up. */
  boolean isOneRow() {
    return isRows() && (forms.size() == 1 || (forms.size() == 2 && statementCount >= 8));
  }

  /** Whether it only calls one thing after another, with no branch and next to no arithmetic. */
  boolean isPlain() {
    return branches() == 0 && operators < 5;
  }

  /** The number of functions that the stretch declares by name. */
  int functions() {
    return functions;
  }

  /** The number of branches and loops, counting those of one form once. */
  int branches() {
    return branchForms.size();
  }

  /**
   * Where in the stretch each called name and each member is first used. The names of declared
   * functions count too, but for the first: a copy of a function needs a new name.
   */
  int[] anchors() {
    return anchors.toArray();
  }

  /** In {@code Map<K, V | null>} nothing is compared or computed. */
  private void dropTypeArguments() {
    int kept = 0;
    for (int i = 0; i < own.size(); i++) {
      own.set(kept++, own.get(i));
      if (word(i) == Vocabulary.LESS) {
        int end = endOfTypeArguments(i);
        if (end > i) {
          own.set(kept - 1, own.get(end));
          i = end;
        }
      }
    }
    own.truncate(kept);
  }

  /** Where in {@link #own} the angle bracket closes, or 0 if it is an operator. */
  private int endOfTypeArguments(int open) {
    int depth = 1;
    for (int i = open + 1; i < Math.min(own.size(), open + MAX_TYPE_TOKENS); i++) {
      depth += word(i) == Vocabulary.LESS ? 1 : word(i) == Vocabulary.GREATER ? -1 : 0;
      if (depth == 0) {
        return i;
      }
      if (!Vocabulary.fitsInType(word(i))) {
        break;
      }
    }
    return 0;
  }

  private int word(int ownIndex) {
    return Symbol.withoutMarks(code.symbols[own.get(ownIndex)]);
  }

  private void weigh(int statement) {
    boolean active = false;
    boolean inExpression = code.statements.role(statement) == Symbol.PART;
    boolean hasReceiver = Symbol.word(code.symbols[own.get(0)]) == Vocabulary.FUNC;
    for (int i = 0; i < own.size(); i++) {
      int token = own.get(i);
      int symbol = code.symbols[token];
      int kind = Symbol.kind(symbol);
      if (kind == Symbol.CONTROL) {
        branchForms.add(code.statements.form(statement));
        active = true;
        inExpression = true;
      } else if (kind == Symbol.CALLED || kind == Symbol.MEMBER) {
        boolean isCall = kind == Symbol.CALLED || isBeforeParenthesis(token);
        if (kind == Symbol.CALLED && !inExpression && isDeclared(statement, i)) {
          if (seenAnchors.add(Symbol.withoutMarks(symbol)) && functions > 0) {
            anchors.add(token - start);
          }
          functions++;
          return;
        }
        active |= isCall;
        inExpression |= isCall;
        if (seenAnchors.add(Symbol.withoutMarks(symbol))) {
          anchors.add(token - start);
        }
      } else if (kind > Symbol.LITERAL) {
        if ((inExpression || i == 1) && isOperator(i)) {
          active = true;
          // A sign before a number computes nothing.
          operators += i > 0 && Vocabulary.endsOperand(code.symbols[token - 1]) ? 1 : 0;
        }
        inExpression |= Vocabulary.startsExpression(symbol) && !hasReceiver;
      }
    }
    if (active) {
      forms.add(code.statements.form(statement));
      statementCount++;
      addSequences();
    }
  }

  /** The mark of an optional parameter, as in {@code limit?: number}, is none. */
  private boolean isOperator(int ownIndex) {
    return Vocabulary.isOperator(word(ownIndex))
        && (ownIndex + 1 == own.size() || word(ownIndex + 1) != Vocabulary.COLON);
  }

  private boolean isBeforeParenthesis(int token) {
    return token + 1 < code.symbols.length
        && Symbol.withoutMarks(code.symbols[token + 1]) == Vocabulary.OPEN_PAREN;
  }

  /** A type or a keyword comes before the name of a function, or else a body follows its head. */
  private boolean isDeclared(int statement, int ownIndex) {
    if (ownIndex > 0) {
      return true;
    }
    int last = code.statements.end(statement) - 1;
    return Symbol.withoutMarks(code.symbols[last]) == Vocabulary.CLOSE_BRACE;
  }

  private void addSequences() {
    activeTokens += own.size();
    int window = 0;
    for (int i = 0; i < own.size(); i++) {
      int symbol = Symbol.withoutMarks(Statements.blind(code.symbols[own.get(i)]));
      window = window << 8 | (symbol * 0x9E3779B9) >>> 24;
      sequences.add(window);
    }
  }
}
