package refrain.gate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;

/**
 * A file's tokens, one character each, with all that a reformat or a renaming changes left out.
 * Baselines store these codes, so their meaning is fixed.
 *
 * <pre>
 * _      a plain name
 * a..z   a member or a called name, by its word
 * 0..9   a literal, by its word
 * A..Z   a keyword or a longer operator, by its spelling
 * other  an operator or a bracket, as itself
 *
 * if (total > 0) { log.add(total, "late"); }   reads like   D(_>4){_.q(_7)}
 * </pre>
 *
 * <p>Commas, semicolons, the tokens that a lexer infers from layout and the marks of statements
 * have no code. Formatters add and drop them, and they are what a better lexer would see otherwise.
 */
final class Shape {
  private static final String AS_THEMSELVES = "()[]{}<>=+-*/%&|^~!?:.";
  private static final char NONE = 0;

  private final String codes;
  private final int[] tokenOfCode;

  Shape(Tokens tokens) {
    int[] symbols = tokens.symbols();
    byte[] found = new byte[symbols.length];
    int[] origins = new int[symbols.length];
    int length = 0;
    for (int token = 0; token < symbols.length; token++) {
      char code = code(tokens, token, symbols[token]);
      if (code != NONE) {
        found[length] = (byte) code;
        origins[length++] = token;
      }
    }
    codes = new String(found, 0, length, ISO_8859_1);
    tokenOfCode = origins;
  }

  private static char code(Tokens tokens, int token, int symbol) {
    return switch (Symbol.kind(symbol)) {
      case Symbol.IGNORED -> NONE;
      case Symbol.NAME -> '_';
      case Symbol.MEMBER, Symbol.CALLED -> (char) ('a' + Symbol.word(symbol) % 26);
      case Symbol.LITERAL -> (char) ('0' + Symbol.word(symbol) % 10);
      default -> tokens.isVirtual(token) ? NONE : codeOfSyntax(tokens.spelling(token));
    };
  }

  private static char codeOfSyntax(String spelling) {
    if (spelling.equals(",") || spelling.equals(";")) {
      return NONE;
    }
    if (spelling.length() == 1 && AS_THEMSELVES.contains(spelling)) {
      return spelling.charAt(0);
    }
    return (char) ('A' + Math.floorMod(spelling.hashCode(), 26));
  }

  static boolean isCode(char c) {
    return outline(c) != c || c == '_' || (c >= 'A' && c <= 'Z') || AS_THEMSELVES.indexOf(c) >= 0;
  }

  /** What is left of a code when every name and every literal may change. */
  static char outline(char code) {
    if (code >= 'a' && code <= 'z') {
      return '_';
    }
    return code >= '0' && code <= '9' ? '#' : code;
  }

  /** Whether the two differ at most in parentheses, braces and how literals are spelled. */
  boolean isRestyled(Shape other) {
    return withoutStyle().equals(other.withoutStyle());
  }

  private String withoutStyle() {
    StringBuilder kept = new StringBuilder();
    for (int at = 0; at < codes.length(); at++) {
      char code = codes.charAt(at);
      if ("(){}".indexOf(code) < 0) {
        kept.append(Character.isDigit(code) ? outline(code) : code);
      }
    }
    return kept.toString();
  }

  String codes() {
    return codes;
  }

  /** The number of codes before a token. */
  int index(int token) {
    int found = Arrays.binarySearch(tokenOfCode, 0, codes.length(), token);
    return found >= 0 ? found : -found - 1;
  }

  /** The number of tokens from the first of these codes through the last. */
  int tokens(int from, int to) {
    return tokenOfCode[to - 1] - tokenOfCode[from] + 1;
  }
}
