package refrain.report;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import refrain.clones.Copy;
import refrain.text.Position;
import refrain.text.Range;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/**
 * The first lines of a copy, without their common indentation or any control character.
 *
 * @param linesLeft how many more lines the copy has
 */
record Excerpt(int firstLine, List<String> lines, int linesLeft) {
  private static final int WIDTH = 120;

  /** A scan keeps no text, so a report reads again what it shows. A file that has gone is empty. */
  static Text reread(SourceFile file) {
    try {
      return Text.decode(Files.readAllBytes(file.path()));
    } catch (IOException goneSinceTheScan) {
      return Text.of("");
    }
  }

  static Excerpt of(Copy copy, int mostLines) {
    Text text = reread(copy.file());
    Range range = copy.range();
    int shown = range.lines() <= mostLines + 1 ? range.lines() : mostLines;
    List<String> lines = new ArrayList<>();
    int indent = Integer.MAX_VALUE;
    for (int i = 0; i < shown; i++) {
      String line = line(text, range, range.start().line() + i);
      lines.add(line);
      if (!line.isEmpty()) {
        indent = Math.min(indent, line.length() - line.stripLeading().length());
      }
    }
    for (int i = 0; i < shown; i++) {
      String line = lines.get(i);
      lines.set(i, clip(line.substring(Math.min(indent, line.length())), WIDTH));
    }
    return new Excerpt(range.start().line(), lines, range.lines() - shown);
  }

  /** A whole line, unless the copy starts so far into it that it would be clipped off. */
  private static String line(Text text, Range range, int number) {
    boolean startsFarIn = number == range.start().line() && range.start().column() > WIDTH / 2;
    String line =
        startsFarIn
            ? text.slice(new Range(range.start(), new Position(number, Integer.MAX_VALUE)))
            : text.line(number);
    return Escape.controls(clip(line, 8 * WIDTH)).replace("\t", "    ").stripTrailing();
  }

  /** Cuts a line that is too long, never inside a character. */
  static String clip(String line, int width) {
    if (line.length() <= width) {
      return line;
    }
    return line.substring(0, Character.isLowSurrogate(line.charAt(width)) ? width - 1 : width)
        + "...";
  }
}
