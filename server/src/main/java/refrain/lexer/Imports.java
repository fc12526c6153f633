package refrain.lexer;

/** How a language tells an import from other statements that begin with the same word. */
enum Imports {
  /** The first word is enough. */
  BY_KEYWORD,
  /** The first word is enough, unless a block follows, as after a namespace. */
  WITHOUT_BLOCK,
  /** A word that may be a name, with a string after it, as in {@code require "a"}. */
  BEFORE_STRING,
  /** Also re-exports, and variables that are set to what {@code require} returns. */
  SCRIPT,
  /** {@code using}, unless it declares a variable or names a type. */
  USING,
  /** {@code use} and {@code extern crate}, with or without {@code pub}. */
  RUST;

  private static final int IMPORT = Words.word("import");
  private static final int EXPORT = Words.word("export");
  private static final int FROM = Words.word("from");
  private static final int REQUIRE = Words.word("require");
  private static final int USE = Words.word("use");
  private static final int CRATE = Words.word("crate");
  private static final int GLOBAL = Words.word("global");
  private static final int USING_WORD = Words.word("using");

  /** Whether the statement from {@code first} to the end of the buffer is an import. */
  boolean isImport(TokenBuffer tokens, int first) {
    int last = tokens.count - 1;
    return switch (this) {
      case BY_KEYWORD -> true;
      case WITHOUT_BLOCK ->
          tokens.word(first) == IMPORT
              || (tokens.tag(last) == Trait.SEMICOLON && !holdsStatements(tokens, first));
      case BEFORE_STRING -> !tokens.isName(first) || namesFile(tokens, first);
      case SCRIPT -> isScriptImport(tokens, first, last);
      case USING -> isUsing(tokens, tokens.word(first) == GLOBAL ? first + 1 : first, last);
      case RUST -> isRustImport(tokens, first);
    };
  }

  private static boolean holdsStatements(TokenBuffer tokens, int first) {
    return tokens.tag(tokens.count - 2) == Trait.CLOSE_BRACE
        && Symbol.closes(tokens.symbols[Math.max(first, tokens.count - 3)])
        && tokens.symbol(tokens.count - 3) != Words.COMMA;
  }

  private static boolean namesFile(TokenBuffer tokens, int first) {
    int next = tokens.tag(first + 1) == Trait.OPEN_PAREN ? first + 2 : first + 1;
    return tokens.kind(next) == Symbol.LITERAL || tokens.kind(first + 1) == Symbol.NAME;
  }

  private static boolean isScriptImport(TokenBuffer tokens, int first, int last) {
    int word = tokens.word(first);
    if (word == IMPORT) {
      int next = tokens.tag(first + 1);
      return next != Trait.OPEN_PAREN && next != Trait.COLON && !tokens.has(first + 1, Trait.DOT);
    }
    if (word == EXPORT) {
      return tokens.word(last - 2) == FROM && tokens.kind(last - 1) == Symbol.LITERAL;
    }
    if (word == REQUIRE) {
      return afterRequire(tokens, first) == last;
    }
    int at = first;
    do {
      int target = at + 1;
      at = Trait.opens(tokens.tag(target)) ? tokens.partners[target] + 1 : target + 1;
      at = at > target && tokens.symbol(at) == Words.EQUALS ? afterRequire(tokens, at + 1) : -1;
    } while (tokens.tag(at) == Trait.COMMA);
    return at == last;
  }

  /** The end of {@code require("a").b} or {@code require "a"}, or -1. */
  private static int afterRequire(TokenBuffer tokens, int start) {
    boolean parenthesised = tokens.tag(start + 1) == Trait.OPEN_PAREN;
    int argument = parenthesised ? start + 2 : start + 1;
    if (tokens.word(start) != REQUIRE
        || tokens.kind(argument) != Symbol.LITERAL
        || (parenthesised && tokens.tag(argument + 1) != Trait.CLOSE_PAREN)) {
      return -1;
    }
    int at = parenthesised ? argument + 2 : argument + 1;
    while (tokens.has(at, Trait.DOT) && tokens.isName(at + 1)) {
      at += 2;
    }
    return at;
  }

  private static boolean isUsing(TokenBuffer tokens, int first, int last) {
    if (tokens.tag(last) != Trait.SEMICOLON || !tokens.isKeyword(first)) {
      return false;
    }
    for (int token = first + 1; token < last; token++) {
      if (tokens.symbol(token) == Words.EQUALS) {
        return token == first + 2 && tokens.word(first) == USING_WORD;
      }
      if (Trait.opens(tokens.tag(token))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isRustImport(TokenBuffer tokens, int first) {
    boolean restricted = tokens.tag(first + 1) == Trait.OPEN_PAREN;
    int second = restricted ? tokens.partners[first + 1] + 1 : first + 1;
    return tokens.word(first) == USE || tokens.word(second) == USE || tokens.word(second) == CRATE;
  }
}
