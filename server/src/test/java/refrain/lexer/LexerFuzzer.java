package refrain.lexer;

/** Run by {@code scripts/fuzz}: any bytes, in every language. */
public final class LexerFuzzer {
  private LexerFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    for (Language language : Languages.all()) {
      Invariants.check(language.lex(input));
    }
  }
}
