package refrain.report;

import java.util.Arrays;
import java.util.BitSet;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.text.Position;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/**
 * Some lines of a file as JSON for the HTML report: {@code [[first line, [text, styles, ...]],
 * ...]}, with one inner array for each unbroken stretch.
 *
 * <p>Styles are runs of a letter and a length, as in {@code k6p9l3}: k for keywords, l for
 * literals, p for other tokens and c for comments. A space goes with the run after it.
 */
final class Listing {
  private static final int WIDTH = 400;

  private final Text text;
  private final Tokens tokens;
  private final Output out;
  private final char[] styles = new char[WIDTH + "...".length()];
  private int token;

  Listing(SourceFile file, Output out) {
    this.text = Excerpt.reread(file);
    this.tokens = file.tokens();
    this.out = out;
  }

  void write(BitSet lines) {
    out.add("[");
    for (int from = lines.nextSetBit(0); from >= 0; ) {
      int to = lines.nextClearBit(from);
      token = tokens.tokenAt(new Position(from, 1));
      out.add("[").add(from).add(",[");
      for (int number = from; number < to; number++) {
        String line = Escape.controls(Excerpt.clip(text.line(number), WIDTH)).stripTrailing();
        out.add(number == from ? "" : ",").quoted(line).add(",\"");
        paint(number, line.length());
        writeRuns(line);
        out.add("\"");
      }
      from = lines.nextSetBit(to);
      out.add(from < 0 ? "]]" : "]],");
    }
    out.add("]");
  }

  /** Moves past the tokens that end on this line. */
  private void paint(int line, int length) {
    Arrays.fill(styles, 0, length, 'c');
    for (; token < tokens.count() && tokens.line(token) <= line; token++) {
      boolean goesOn = tokens.endLine(token) > line;
      int from = tokens.line(token) < line ? 0 : tokens.start(token).column() - 1;
      int to = goesOn ? length : Math.min(length, tokens.end(token).column() - 1);
      if (from < to) {
        Arrays.fill(styles, from, to, style(tokens.symbols()[token]));
      }
      if (goesOn) {
        return;
      }
    }
  }

  private static char style(int symbol) {
    return switch (Symbol.kind(symbol)) {
      case Symbol.KEYWORD, Symbol.CONTROL -> 'k';
      case Symbol.LITERAL -> 'l';
      default -> 'p';
    };
  }

  private void writeRuns(String line) {
    for (int at = line.length() - 2; at >= 0; at--) {
      if (styles[at] == 'c' && line.charAt(at) <= ' ') {
        styles[at] = styles[at + 1];
      }
    }
    for (int from = 0, to = 0; from < line.length(); from = to) {
      while (to < line.length() && styles[to] == styles[from]) {
        to++;
      }
      out.add(String.valueOf(styles[from])).add(to - from);
    }
  }
}
