package refrain.workspace;

import java.nio.file.Path;
import java.util.Locale;
import refrain.lexer.Language;
import refrain.lexer.Languages;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;

/**
 * Tells minified files. It counts names and not characters, since hand-written files have long
 * lines too: an embedded image, a table of numbers, a licence.
 */
final class Minified {
  /** Some minifiers of JavaScript wrap at 500 characters, which hold more names than this. */
  private static final int CROWDED_SCRIPT_NAMES = 60;

  private static final int CROWDED_TOKENS = 2000;

  /** A smaller file may be one function that somebody wrote on one line. */
  private static final int LEAST_TOKENS = 400;

  private Minified() {}

  static boolean byName(Path path) {
    String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".min.js") || name.endsWith(".min.mjs") || name.endsWith(".min.cjs");
  }

  /** Whether most of the file's names stand on crowded lines. */
  static boolean byLayout(SourceFile file) {
    Tokens tokens = file.tokens();
    if (tokens.count() < LEAST_TOKENS || !hasLongLine(tokens)) {
      return false;
    }
    Language script = Languages.forFileName("any.js");
    boolean isScript = script != null && script.family().equals(file.language().family());
    int[] symbols = tokens.symbols();
    int allNames = 0;
    int crowdedNames = 0;
    int crowdedTokens = 0;
    int token = 0;
    while (token < symbols.length) {
      int first = token;
      int line = tokens.line(first);
      int names = 0;
      for (; token < symbols.length && tokens.line(token) == line; token++) {
        names += Symbol.isName(symbols[token]) ? 1 : 0;
      }
      allNames += names;
      if (token - first >= CROWDED_TOKENS || (isScript && names >= CROWDED_SCRIPT_NAMES)) {
        crowdedNames += names;
        crowdedTokens += token - first;
      }
    }
    return crowdedTokens >= LEAST_TOKENS && crowdedNames * 2 >= allNames;
  }

  /** A cheap test that every file with a crowded line passes, and few others. */
  private static boolean hasLongLine(Tokens tokens) {
    int stride = CROWDED_SCRIPT_NAMES / 2;
    int previous = tokens.line(0);
    for (int token = stride; token < tokens.count(); token += stride) {
      int line = tokens.line(token);
      if (line == previous) {
        return true;
      }
      previous = line;
    }
    return false;
  }
}
