package refrain.lexer;

/** Recognises the lead-ins whose end is known from their start: annotations and plain labels. */
final class Prefixes {
  private Prefixes() {}

  /** The last token of the lead-in that begins a statement at {@code first}, or -1. */
  static int last(Grammar grammar, TokenBuffer in, int first) {
    int tag = in.tag(first);
    if (tag == Trait.ATTRIBUTE) {
      return annotation(grammar, in, first);
    }
    if (tag == Trait.OPEN_SQUARE) {
      boolean doubled =
          grammar.splicesLines
              && in.tag(first + 1) == Trait.OPEN_SQUARE
              && in.partners[first + 1] + 1 == in.partners[first];
      return grammar.hasSquareAttributes || doubled ? in.partners[first] : -1;
    }
    if (in.tag(first + 1) == Trait.COLON) {
      return tag == Trait.LABEL || (grammar.hasLabels && in.isName(first)) ? first + 1 : -1;
    }
    return grammar.splicesLines ? macro(in, first) : -1;
  }

  /** As {@code @a.B(c)}, {@code @get:A}, {@code #[a]} and {@code #![a]}. */
  private static int annotation(Grammar grammar, TokenBuffer in, int first) {
    if (in.tag(first + 1) == Trait.OPEN_SQUARE) {
      return in.partners[first + 1];
    }
    if (!in.isName(first + 1)) {
      boolean inner = in.kind(first + 1) == Symbol.PUNCTUATION && in.tag(first + 1) == Trait.PLAIN;
      return inner && in.tag(first + 2) == Trait.OPEN_SQUARE ? in.partners[first + 2] : -1;
    }
    int last = first + 1;
    while (in.isName(last + 2)
        && (in.has(last + 1, Trait.DOT)
            || (grammar.hasTrailingLambdas && in.tag(last + 1) == Trait.COLON))) {
      last += 2;
    }
    return in.tag(last + 1) == Trait.OPEN_PAREN ? in.partners[last + 1] : last;
  }

  /** A macro that is used without a semicolon, as in {@code EXPORT(a) static int b;}. */
  private static int macro(TokenBuffer in, int first) {
    if (!in.isName(first)) {
      boolean qtSection = in.tag(first) == Trait.LABEL && in.isName(first + 1);
      return qtSection && in.tag(first + 2) == Trait.COLON ? first + 2 : -1;
    }
    int last = in.tag(first + 1) == Trait.OPEN_PAREN ? in.partners[first + 1] : first;
    int next = in.tag(last + 1);
    if (next == Trait.DIRECTIVE && last == first) {
      return last;
    }
    boolean statementFollows =
        next == Trait.DECLARES
            || next == Trait.STRUCT
            || next == Trait.ENUM
            || next == Trait.LABEL
            || (next == Trait.ONE_LINE && in.isKeyword(last + 1))
            || in.kind(last + 1) == Symbol.CONTROL;
    boolean wordFollows = in.isName(last + 1) || in.isKeyword(last + 1);
    return statementFollows || (last > first && wordFollows && !in.has(last + 1, Trait.JOINS))
        ? last
        : -1;
  }
}
