package refrain.lexer;

/** Marks the names that are called, and makes each link of a long call chain a part. */
final class Calls {
  private static final int LONG_CHAIN = 40;
  private static final int FEWEST_LINKS = 3;
  private static final int LONGEST_TYPE_ARGUMENTS = 24;

  private final Grammar grammar;
  private final TokenBuffer tokens;
  private final IntStack linkEnds = new IntStack();

  private Calls(Grammar grammar, TokenBuffer tokens) {
    this.grammar = grammar;
    this.tokens = tokens;
  }

  static void mark(Grammar grammar, TokenBuffer tokens) {
    Calls calls = new Calls(grammar, tokens);
    int[] symbols = tokens.symbols;
    for (int token = 1; token < tokens.count; token++) {
      if (Symbol.withoutMarks(symbols[token]) == Words.OPEN_PAREN) {
        if ((symbols[token - 1] & (Symbol.IGNORED | Symbol.CLOSES)) == Symbol.NAME) {
          symbols[token - 1] |= Symbol.CALLED;
        }
      } else if ((tokens.traits[token] & Trait.DOT) != 0) {
        calls.chain(token);
      }
    }
  }

  private void chain(int start) {
    linkEnds.truncate(0);
    for (int end = linkEnd(start); end >= 0; end = linkEnd(end)) {
      linkEnds.push(end);
    }
    if (linkEnds.size() >= FEWEST_LINKS && linkEnds.top() - start >= LONG_CHAIN) {
      int first = start;
      for (int i = 0; i < linkEnds.size(); i++) {
        tokens.markPart(first, linkEnds.get(i) - 1);
        first = linkEnds.get(i);
      }
    }
  }

  /** The end of the link, as {@code .a.b<T>(c)?}, that starts here; or -1. No dot is read twice. */
  private int linkEnd(int start) {
    int at = start;
    while (continues(at) && tokens.has(at, Trait.DOT) && continues(at + 1)) {
      tokens.traits[at] &= ~Trait.DOT;
      at += tokens.kind(at + 1) == Symbol.MEMBER ? 2 : 1;
    }
    if (at == start) {
      return -1;
    }
    int arguments = afterTypeArguments(at);
    at = arguments;
    while (continues(at) && opensArguments(at)) {
      at = tokens.partners[at] + 1;
    }
    if (at == arguments) {
      return -1;
    }
    boolean suffix = tokens.tag(at) == Trait.AFFIX && tokens.has(at + 1, Trait.DOT);
    return suffix && continues(at) ? at + 1 : at;
  }

  private int afterTypeArguments(int start) {
    int depth = 0;
    for (int at = start; at < start + LONGEST_TYPE_ARGUMENTS && continues(at); at++) {
      int tag = tokens.tag(at);
      depth += tag == Trait.LESS ? 1 : tag == Trait.GREATER ? -1 : 0;
      if (depth <= 0) {
        return tag == Trait.GREATER && depth == 0 ? at + 1 : start;
      }
      if (Trait.opens(tag) || Trait.closes(tag)) {
        break;
      }
    }
    return start;
  }

  private boolean opensArguments(int token) {
    int tag = tokens.tag(token);
    return Trait.opens(tag)
        && (tag != Trait.OPEN_BRACE || grammar.hasTrailingLambdas)
        && tokens.partners[token] > token
        && !Symbol.closes(tokens.symbols[tokens.partners[token]]);
  }

  /** Whether a token is in the same statement or part as the one before it, and not its last. */
  private boolean continues(int token) {
    return token < tokens.count
        && (tokens.symbols[token] & Symbol.MARKS) == 0
        && !Symbol.closes(tokens.symbols[token - 1]);
  }
}
