package refrain.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import refrain.lexer.Languages;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;

/** Java made of a few blocks that recur under other names, with a space after each token. */
public final class RandomCode {
  private static final List<String> STATEMENTS =
      List.of(
          "? = ? + ? ;",
          "int ? = ? + ? ;",
          "? . ? ( ? , # ) ;",
          "? ( ? ) ;",
          "return ? [ # ] ;",
          "if ( ? ) ? = ? + ? ;");

  private final Random random;
  private final List<String> blocks = new ArrayList<>();

  public RandomCode(Random random) {
    this.random = random;
    for (int count = 0; count < 4; count++) {
      blocks.add(statements(2));
    }
  }

  private String statements(int depth) {
    StringBuilder code = new StringBuilder();
    for (int count = 1 + random.nextInt(5); count > 0; count--) {
      boolean nests = depth > 0 && random.nextInt(4) == 0;
      for (char c : (nests ? "while ( ? ) {" : STATEMENTS.get(random.nextInt(6))).toCharArray()) {
        code.append(c == '?' ? "v" + random.nextInt(3) : c == '#' ? "" + random.nextInt(3) : c);
      }
      code.append(nests ? " " + statements(depth - 1) + "} " : " ");
    }
    return code.toString();
  }

  public String file() {
    StringBuilder code = new StringBuilder("class A { void f ( ) { ");
    for (int count = random.nextInt(4); count > 0; count--) {
      String block = blocks.get(random.nextInt(blocks.size()));
      code.append(random.nextInt(4) == 0 ? statements(1) : disguise(block));
    }
    return code.append("} } ").toString();
  }

  /** Under another layout and other names, of which two may become one. */
  public String disguise(String code) {
    String renamed = code.replace("v0", List.of("v0", "w", "é", "v1").get(random.nextInt(4)));
    return renamed.replace("; ", List.of("; ", ";\n ", "; /* 😀 */\r\n ").get(random.nextInt(3)));
  }

  public static Tokens lex(String code) {
    return Languages.named("java").lex(Utf8.of(code));
  }

  /** How many tokens agree under a one-to-one renaming, by trying to build that renaming. */
  public static int agreement(Tokens a, int from, int to, Tokens b, int start) {
    Map<String, String> forth = new HashMap<>();
    Map<String, String> back = new HashMap<>();
    int length = 0;
    for (; from + length < to && start + length < b.count(); length++) {
      int kind = Symbol.kind(a.symbols()[from + length]);
      String x = kind + a.spelling(from + length);
      String y = kind + b.spelling(start + length);
      boolean agrees =
          Symbol.isName(kind)
              ? forth.computeIfAbsent(x, key -> y).equals(y)
                  && back.computeIfAbsent(y, key -> x).equals(x)
              : x.equals(y);
      if (!agrees || kind != Symbol.kind(b.symbols()[start + length])) {
        break;
      }
    }
    return length;
  }
}
