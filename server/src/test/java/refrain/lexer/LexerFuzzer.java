package refrain.lexer;

import java.util.Arrays;
import java.util.List;

/** Run by {@code scripts/fuzz}: any bytes, of which the last chooses the language. */
public final class LexerFuzzer {
  private LexerFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length > 0) {
      List<Language> languages = Languages.all();
      Language language = languages.get((input[input.length - 1] & 0xFF) % languages.size());
      Invariants.check(language.lex(Arrays.copyOf(input, input.length - 1)));
    }
  }
}
