package refrain.search;

import refrain.lexer.Language;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.suffix.IntList;

/**
 * What a snippet lacks to be lexed as it was where it was cut from: brackets, indentation, or the
 * markup around a script. Both parts are ASCII.
 */
record Surround(String before, String after) {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final int USUAL_INDENT = 4;
  private static final int DEEPEST_INDENT = 400;

  static Surround of(String snippet, Language language) {
    String markup = markup(snippet, language);
    Tokens alone = language.lex(Utf8.of(markup + snippet));
    StringBuilder unopened = new StringBuilder();
    StringBuilder unclosed = new StringBuilder();
    for (int token = 0; token < alone.count(); token++) {
      String spelling = punctuation(alone, token);
      if (spelling.length() != 1) {
        continue;
      }
      if (OPENERS.contains(spelling)) {
        unclosed.append(CLOSERS.charAt(OPENERS.indexOf(spelling)));
      } else if (CLOSERS.contains(spelling) && unclosed.isEmpty()) {
        unopened.append(OPENERS.charAt(CLOSERS.indexOf(spelling)));
      } else if (CLOSERS.contains(spelling)) {
        unclosed.setLength(unclosed.length() - 1);
      }
    }
    boolean isIndented = language.name().equals("python") && unopened.isEmpty();
    // A name keeps a last comma from being dropped as a trailing one.
    String name = snippet.stripTrailing().endsWith(",") ? "x" : "";
    return new Surround(
        isIndented ? blocks(snippet, alone) : markup + unopened.reverse(),
        "\n" + name + unclosed.reverse());
  }

  private static String markup(String snippet, Language language) {
    return switch (language.name()) {
      case "php" -> snippet.contains("<?") ? "" : "<?php ";
      case "vue", "svelte" -> snippet.contains("<script") ? "" : "<script lang=\"ts\">";
      default -> "";
    };
  }

  private static String punctuation(Tokens tokens, int token) {
    return Symbol.kind(tokens.symbols()[token]) == Symbol.PUNCTUATION && !tokens.isVirtual(token)
        ? tokens.spelling(token)
        : "";
  }

  /**
   * Headers for the blocks that the snippet leaves. A selection often starts at a line's first
   * word, and then that line gets its indentation back too.
   */
  private static String blocks(String snippet, Tokens alone) {
    IntList indents = new IntList();
    boolean startsWithHeader = false;
    for (int token = 0; token < alone.count(); token++) {
      if (Symbol.role(alone.symbols()[token]) != 0
          && Symbol.role(alone.symbols()[token]) != Symbol.PART
          && (token == 0 || alone.line(token) > alone.endLine(token - 1))) {
        startsWithHeader |= indents.size() == 1 && !alone.isVirtual(token - 1);
        indents.add(Math.min(alone.start(token).column() - 1, DEEPEST_INDENT));
      }
    }
    if (indents.size() < 2) {
      return "";
    }
    boolean isCut = alone.line(0) == 1 && indents.get(0) == 0;
    int first = !isCut ? indents.get(0) : startsWithHeader ? afterBlock(indents) : indents.get(1);
    int lowest = first;
    int unit = snippet.contains("\n\t") ? 1 : USUAL_INDENT;
    String blank = unit == 1 ? "\t" : " ";
    for (int line = 1; line < indents.size(); line++) {
      lowest = Math.min(lowest, indents.get(line));
      while (indents.get(line) % unit != 0 || first % unit != 0) {
        unit--;
      }
    }
    StringBuilder headers = new StringBuilder();
    for (int indent = lowest; indent < first; indent += unit) {
      headers.append(blank.repeat(indent)).append("if x:\n");
    }
    return headers + blank.repeat(isCut ? first : 0);
  }

  /** The indentation of the line after the first line's block, or 0. */
  private static int afterBlock(IntList indents) {
    for (int line = 2; line < indents.size(); line++) {
      if (indents.get(line) < indents.get(1)) {
        return indents.get(line);
      }
    }
    return 0;
  }
}
