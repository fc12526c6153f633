package refrain.lexer;

import java.nio.charset.StandardCharsets;

/**
 * Tokens as text, with one statement a line, indented by depth. A role other than a statement's
 * shows as {@code clause|}, {@code prefix|} or {@code part|}. A literal is {@code L}, an ignored
 * token {@code _}, a member has a {@code '} before it, and a virtual token a {@code ~}.
 */
final class Outline {
  private static final String[] ROLES = {"", "", "clause| ", "prefix| ", "part| "};

  private Outline() {}

  static Tokens lex(String language, String source) {
    return Languages.named(language).lex(source.getBytes(StandardCharsets.UTF_8));
  }

  static String of(String language, String source) {
    return of(lex(language, source));
  }

  static String of(Tokens tokens) {
    StringBuilder outline = new StringBuilder();
    int depth = 0;
    boolean afterClose = false;
    for (int token = 0; token < tokens.count(); token++) {
      int symbol = tokens.symbols()[token];
      if (Symbol.role(symbol) != 0) {
        outline.append('\n').append("  ".repeat(depth++)).append(ROLES[Symbol.role(symbol)]);
      } else {
        outline.append(afterClose ? "\n" + "  ".repeat(Math.max(0, depth - 1)) + "^ " : " ");
      }
      outline.append(tokens.isVirtual(token) ? "~" : "").append(show(tokens, token));
      afterClose = Symbol.closes(symbol);
      depth -= afterClose ? 1 : 0;
    }
    return outline.toString().strip();
  }

  private static String show(Tokens tokens, int token) {
    return switch (Symbol.kind(tokens.symbols()[token])) {
      case Symbol.LITERAL -> "L";
      case Symbol.IGNORED -> "_";
      case Symbol.MEMBER -> "'" + tokens.spelling(token);
      default -> tokens.spelling(token);
    };
  }
}
