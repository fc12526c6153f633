package refrain.drift;

import refrain.clones.Copy;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.text.Text;

/**
 * How the code around a copy is indented. Widths are in columns, with a tab stop every eight.
 *
 * @param unit the width of one level
 */
record Indentation(int unit, boolean usesTabs) {
  private static final int TAB = 8;
  private static final int USUAL_UNIT = 4;
  private static final int TOKENS_AROUND = 50;

  /** Goes by the commonest step from an opening brace to the statement after it. */
  static Indentation around(Copy copy, Outline outline, Text text) {
    Tokens tokens = outline.tokens;
    int[] steps = new int[2 * TAB + 1];
    int tabs = 0;
    int end = Math.min(tokens.count(), copy.endToken() + TOKENS_AROUND);
    for (int token = Math.max(1, copy.firstToken() - TOKENS_AROUND); token < end; token++) {
      int parent = outline.parent(token);
      if (Symbol.role(tokens.symbols()[token]) != 0 && parent != Outline.NONE) {
        String line = text.line(tokens.line(token));
        int step = width(line) - width(text.line(tokens.line(parent)));
        boolean isInside = token >= copy.firstToken() && token < copy.endToken();
        if (outline.brace(token - 1) > 0 && step > 0 && step < steps.length) {
          steps[step] += isInside ? TOKENS_AROUND : 1;
        }
        tabs += isInside && line.startsWith("\t") ? 1 : 0;
      }
    }
    int unit = tabs > 0 ? TAB : USUAL_UNIT;
    for (int step = 1; step < steps.length; step++) {
      unit = steps[step] > steps[unit] ? step : unit;
    }
    return new Indentation(unit, tabs > 0);
  }

  static int width(String line) {
    int width = 0;
    for (int at = 0; at < length(line); at++) {
      width += line.charAt(at) == '\t' ? TAB - width % TAB : 1;
    }
    return width;
  }

  /** The line with its indentation set to a width. */
  String indent(String line, int width) {
    int columns = Math.max(0, width);
    int tabs = usesTabs ? columns / TAB : 0;
    return "\t".repeat(tabs) + " ".repeat(columns - tabs * TAB) + line.substring(length(line));
  }

  private static int length(String line) {
    int length = 0;
    while (length < line.length() && (line.charAt(length) == ' ' || line.charAt(length) == '\t')) {
      length++;
    }
    return length;
  }
}
