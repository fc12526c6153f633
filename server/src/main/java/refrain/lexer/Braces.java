package refrain.lexer;

/** How a language tells a brace that holds statements from one that holds a list. */
enum Braces {
  /** Statements end in semicolons or bodies, and items do not. */
  BY_CONTENT,
  /** A brace is an object wherever an operand is due. */
  JAVASCRIPT,
  /** A brace is a composite literal unless a keyword announced a block. */
  GO,
  /** A brace is a block unless it holds arms or fields. */
  RUST,
  /** A brace is a hash unless it follows a call. */
  RUBY,
  BLOCKS,
  LISTS;

  /**
   * Whether the bracket at {@code open} holds statements.
   *
   * @param before the token before it
   * @param frame what it stands in
   */
  boolean isBlock(TokenBuffer in, int open, int before, Frame frame) {
    if (in.has(open, Trait.BLOCK | Trait.GROUP)) {
      return in.has(open, Trait.BLOCK);
    }
    if (in.tag(open) != Trait.OPEN_BRACE) {
      // Go groups declarations in parentheses, and Rust's macros hold any code in them.
      return in.tag(open) == Trait.OPEN_PAREN
          && (this == GO
              ? in.tag(before) == Trait.ENUM
              : this == RUST && isRustMacroBody(in, open));
    }
    boolean startsStatement = frame.isBlock && frame.head == open;
    boolean listIsDue = frame.declares == Trait.ENUM || in.has(before, Trait.BEFORE_LIST);
    return switch (this) {
      case BY_CONTENT ->
          in.has(open, Trait.HOLDS_SEMICOLON)
              || (in.has(open, Trait.HOLDS_BODY)
                  && (startsStatement || (!listIsDue && before != frame.opener)));
      case JAVASCRIPT -> startsStatement || !(listIsDue || isTypeImport(in, open, frame));
      case GO -> startsStatement || isGoBlock(in, before, frame);
      case RUST -> in.has(open, Trait.HOLDS_SEMICOLON) || !(listIsDue || isRustList(in, open));
      case RUBY ->
          !startsStatement
              && (in.has(before, Trait.ENDS) || in.tag(before) == Trait.ARROW)
              && !listIsDue;
      case BLOCKS -> true;
      case LISTS -> false;
    };
  }

  /** As {@code export type {A} from "a"}. */
  private static boolean isTypeImport(TokenBuffer in, int open, Frame frame) {
    return frame.isBlock
        && open == frame.head + 2
        && in.has(frame.head, Trait.IMPORT)
        && in.isName(open - 1);
  }

  private static boolean isGoBlock(TokenBuffer in, int before, Frame frame) {
    if (in.tag(before) == Trait.STRUCT) {
      return true;
    }
    if (!frame.awaitsBlock || !frame.isControl) {
      return frame.awaitsBlock;
    }
    // In a header, only a slice, an array or a map can be written without parentheses.
    int type = in.kind(before) == Symbol.MEMBER ? before - 2 : before;
    int element =
        in.symbol(type - 1) == Words.STAR
                && in.tag(type - 2) == Trait.CLOSE_SQUARE
                && in.tag(type - 3) == Trait.OPEN_SQUARE
            ? type - 1
            : type;
    boolean anonymous = in.tag(before) == Trait.CLOSE_BRACE && frame.declares == Trait.STRUCT;
    return !anonymous && !(in.isName(type) && in.tag(element - 1) == Trait.CLOSE_SQUARE);
  }

  private static boolean isRustMacroBody(TokenBuffer in, int open) {
    return in.has(open, Trait.HOLDS_SEMICOLON)
        || (in.has(open, Trait.HOLDS_BODY) && in.symbol(open - 1) == Words.DOLLAR);
  }

  private static boolean isRustList(TokenBuffer in, int open) {
    int second = in.tag(open + 2);
    return in.has(open, Trait.HOLDS_ARROW)
        || (in.isName(open + 1) && (second == Trait.COLON || second == Trait.COMMA));
  }
}
