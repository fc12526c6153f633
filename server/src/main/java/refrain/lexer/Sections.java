package refrain.lexer;

/** Makes a part of each clause of a long query, as its {@code FROM} and its {@code WHERE}. */
final class Sections {
  private static final int LONG_QUERY = 40;

  private Sections() {}

  static void mark(TokenBuffer tokens) {
    for (int token = 0; token < tokens.count; token++) {
      if (tokens.has(token, Trait.SECTION)) {
        query(tokens, token);
      }
    }
  }

  /** Walks from a query's first clause to its end, over what is nested in it. */
  private static void query(TokenBuffer tokens, int first) {
    IntStack starts = new IntStack();
    int at = first;
    while (at < tokens.count && !endsQuery(tokens, at, first)) {
      if (tokens.has(at, Trait.SECTION)) {
        tokens.traits[at] &= ~Trait.SECTION;
        // "LEFT OUTER JOIN" begins one clause.
        if (at == first || !tokens.has(at - 1, Trait.JOINS)) {
          starts.push(at);
        }
      }
      at = Trait.opens(tokens.tag(at)) ? tokens.partners[at] + 1 : at + 1;
    }
    starts.push(at);
    for (int i = 1; i < starts.size() && at - first >= LONG_QUERY && at < tokens.count; i++) {
      tokens.markPart(starts.get(i - 1), starts.get(i) - 1);
    }
  }

  private static boolean endsQuery(TokenBuffer tokens, int at, int first) {
    int tag = tokens.tag(at);
    return Trait.closes(tag)
        || tag == Trait.OPEN_BRACE
        || Symbol.closes(tokens.symbols[at])
        || (at > first && Symbol.role(tokens.symbols[at]) != 0);
  }
}
