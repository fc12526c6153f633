package refrain.lexer;

/**
 * Recognises keyword arguments and the keys of object literals. They name something outside the
 * code at hand, as members do, so they stay when a local of the same spelling is renamed.
 */
final class Keys {
  private Keys() {}

  /**
   * Whether the token that begins an item of a list is a key.
   *
   * @param outer holds the list
   */
  static boolean isKey(Grammar grammar, TokenBuffer in, int token, Frame list, Frame outer) {
    int bracket = in.tag(list.opener);
    int separator = bracket == Trait.OPEN_BRACE ? grammar.afterKey : grammar.afterArgumentName;
    boolean optional = in.tag(token + 1) == Trait.QUESTION;
    if (in.symbol(optional ? token + 2 : token + 1) != separator
        || bracket == Trait.OPEN_SQUARE
        || !(in.isName(token) || in.isKeyword(token))) {
      return false;
    }
    boolean isParameter =
        outer.declares == Trait.DECLARES && outer.awaitsBlock && !outer.isExpression;
    return bracket == Trait.OPEN_BRACE || !(isParameter || list.hasLambda);
  }
}
