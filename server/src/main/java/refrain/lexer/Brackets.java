package refrain.lexer;

/**
 * Pairs the brackets, and notes what stands directly in each brace.
 *
 * <p>Braces outrank the other two kinds, so a parenthesis that is never closed does no harm beyond
 * its block. A bracket left without a partner becomes an ordinary token that ends its statement
 * with its line. Only a brace stays open to the end of the file.
 */
final class Brackets {
  static final int IF = Words.word("if");
  private static final int IFDEF = Words.word("ifdef");
  private static final int IFNDEF = Words.word("ifndef");
  private static final int ELIF = Words.word("elif");
  private static final int ELSE = Words.word("else");
  private static final int ENDIF = Words.word("endif");
  static final int ZERO = Symbol.of(Symbol.LITERAL, Words.word("0"));

  /** In {@link #conditionals}: no branch with code has been met yet. */
  private static final int DISABLED = -2;

  /** In {@link #conditionals}: this is the first branch with code. */
  private static final int FIRST = -1;

  private final TokenBuffer tokens;
  private final IntStack open = new IntStack();

  /** Beside each open bracket: the height of the stack at the nearest brace or fence below it. */
  private final IntStack floors = new IntStack();

  /**
   * For each open {@code #if}: one of the two constants, or in a later branch the fence around it.
   * Brackets do not pair across a fence, so branches that each open a brace count as one.
   */
  private final IntStack conditionals = new IntStack();

  private int fence;

  private Brackets(TokenBuffer tokens) {
    this.tokens = tokens;
  }

  static void pair(TokenBuffer tokens, boolean bracesRunToEnd) {
    Brackets brackets = new Brackets(tokens);
    int[] traits = tokens.traits;
    for (int token = 0; token < tokens.count; token++) {
      int tag = Trait.tag(traits[token]);
      if (tag != Trait.PLAIN && tag <= Trait.ARROW) {
        brackets.visit(token, tag);
      }
    }
    brackets.finish(bracesRunToEnd);
  }

  private void visit(int token, int tag) {
    if (Trait.opens(tag)) {
      floors.push(tag == Trait.OPEN_BRACE ? open.size() : floors.top());
      open.push(token);
    } else if (Trait.closes(tag)) {
      close(token, tag);
    } else if (tag == Trait.DIRECTIVE) {
      directive(token);
    } else if (!tokens.has(token, Trait.GROUP)) {
      note(tag == Trait.SEMICOLON ? Trait.HOLDS_SEMICOLON : Trait.HOLDS_ARROW);
    }
  }

  private void note(int content) {
    if (!open.isEmpty()) {
      tokens.traits[open.top()] |= content;
    }
  }

  private void close(int token, int tag) {
    int height = openerHeight(tag);
    if (height < fence) {
      orphan(token);
      return;
    }
    abandonAbove(height + 1);
    floors.pop();
    int opener = open.pop();
    tokens.partners[opener] = token;
    if (tag == Trait.CLOSE_BRACE && isBody(opener, token)) {
      note(Trait.HOLDS_BODY);
    }
  }

  /** Whether a pair of braces ends a declaration or a statement, rather than an item of a list. */
  private boolean isBody(int opener, int closer) {
    int next = tokens.tag(closer + 1) == Trait.COMMA ? closer + 2 : closer + 1;
    if (tokens.tag(next) != Trait.CLOSE_BRACE) {
      return next == closer + 1;
    }
    return tokens.has(opener, Trait.HOLDS_SEMICOLON | Trait.HOLDS_BODY)
        || closer == opener + 1
        || tokens.tag(opener - 2) == Trait.ENUM;
  }

  /** Where the partner of a closing bracket lies in the stack, or -1. */
  private int openerHeight(int closingTag) {
    if (closingTag == Trait.CLOSE_BRACE) {
      return floors.top();
    }
    int wanted = closingTag - Trait.CLOSE_PAREN + Trait.OPEN_PAREN;
    int lowest = Math.max(floors.top() + 1, open.size() - 2);
    for (int height = open.size() - 1; height >= lowest; height--) {
      if (tokens.tag(open.get(height)) == wanted) {
        return height;
      }
    }
    return -1;
  }

  private void abandonAbove(int height) {
    while (open.size() > height) {
      floors.pop();
      orphan(open.pop());
    }
  }

  private void orphan(int token) {
    tokens.traits[token] = (tokens.traits[token] & Trait.NEWLINE) | Trait.ONE_LINE | Trait.ENDS;
  }

  private void directive(int token) {
    int word = tokens.word(token + 1);
    if (word == IF || word == IFDEF || word == IFNDEF) {
      boolean disabled =
          tokens.symbol(token + 2) == ZERO && tokens.tag(token + 3) == Trait.SEMICOLON;
      conditionals.push(disabled ? DISABLED : FIRST);
    } else if ((word == ELSE || word == ELIF || word == ENDIF) && !conditionals.isEmpty()) {
      int branch = conditionals.pop();
      if (branch >= 0) {
        abandonAbove(fence);
        fence = branch;
      }
      if (word != ENDIF) {
        conditionals.push(branch == DISABLED ? FIRST : fence);
        fence = branch == DISABLED ? fence : open.size();
      }
    }
  }

  private void finish(boolean bracesRunToEnd) {
    while (!open.isEmpty()) {
      int token = open.pop();
      if (tokens.tag(token) == Trait.OPEN_BRACE
          && (bracesRunToEnd || tokens.has(token, Trait.BLOCK))) {
        tokens.partners[token] = tokens.count;
        tokens.traits[token] |= Trait.BLOCK;
      } else {
        orphan(token);
      }
    }
  }
}
