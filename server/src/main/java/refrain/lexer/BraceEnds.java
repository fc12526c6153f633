package refrain.lexer;

import refrain.lexer.Grammar.Ending;

/** Whether a statement ends with a closing brace, as a method does, or goes on after it. */
final class BraceEnds {
  private BraceEnds() {}

  /**
   * Whether the statement ends with the brace, and needs no semicolon.
   *
   * @param inner the brace
   * @param outer holds the statement
   */
  static boolean endsStatement(Grammar grammar, TokenBuffer in, Frame inner, Frame outer) {
    int next = inner.closer + 1;
    if (grammar.layout != null
        && in.has(inner.opener, Trait.BLOCK)
        && in.tag(next) == Trait.CLAUSE) {
      return outer.isControl;
    }
    if (in.has(next, Trait.INFIX)
        || (grammar.layout == Layout.RUBY && !in.has(inner.opener, Trait.BLOCK))) {
      return false;
    }
    return grammar.ending == Ending.SEMICOLON
        ? endsWithoutSemicolon(grammar, in, inner, outer)
        : endsWithoutLineEnd(grammar, in, inner, outer);
  }

  private static boolean endsWithoutSemicolon(
      Grammar grammar, TokenBuffer in, Frame inner, Frame outer) {
    int next = inner.closer + 1;
    boolean isEmpty = inner.closer == inner.opener + 1;
    if (grammar.layout != null) {
      return inner.isBlock && in.tag(next) != Trait.SEMICOLON;
    }
    if (grammar.splicesLines && outer.declares >= Trait.STRUCT && !outer.isControl) {
      // Declarators follow, unless the semicolon has not been typed yet.
      return in.isKeyword(next) && !in.has(next, Trait.JOINS);
    }
    return switch (in.tag(next)) {
      case Trait.SEMICOLON -> outer.isControl && !outer.isExpression && inner.isBlock;
      case Trait.CLAUSE -> outer.isControl;
      case Trait.OPEN_BRACE ->
          !outer.isExpression
              && (inner.isBlock
                  || (isEmpty && !(grammar.splicesLines && in.isName(inner.opener - 1))));
      default ->
          !outer.isExpression || next == outer.closer || in.isName(next) || in.isKeyword(next);
    };
  }

  private static boolean endsWithoutLineEnd(
      Grammar grammar, TokenBuffer in, Frame inner, Frame outer) {
    int next = inner.closer + 1;
    if (outer.isExpression || !(inner.isBlock || outer.declares == Trait.ENUM)) {
      return false;
    }
    if (grammar.braces == Braces.GO && in.tag(inner.opener - 1) == Trait.STRUCT) {
      return false;
    }
    if (grammar.braces != Braces.JAVASCRIPT
        && !in.has(next, Trait.NEWLINE)
        && (in.tag(next) == Trait.OPEN_PAREN || in.tag(next) == Trait.OPEN_SQUARE)) {
      return false;
    }
    return outer.isControl || outer.declares != 0 || !grammar.hasTrailingLambdas;
  }

  /** Whether a keyword that can only begin a statement follows a token, on whatever line. */
  static boolean wordFollows(TokenBuffer in, int token) {
    int tag = in.tag(token + 1);
    return (tag == Trait.DECLARES || tag == Trait.HEAD) && !in.has(token + 1, Trait.INFIX);
  }
}
