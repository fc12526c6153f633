package refrain.live;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import refrain.text.BadInput;
import refrain.text.Position;
import refrain.text.Range;

/**
 * One version of an open document.
 *
 * @param uri the editor's name for it; through links, two documents can share a path
 * @param content null if it is unknown, after an edit that could not be followed
 */
public record Buffer(String uri, Path path, int version, @Nullable String content) {
  public Buffer with(int newVersion, @Nullable String newContent) {
    return new Buffer(uri, path, newVersion, newContent);
  }

  /**
   * The buffer after an edit. A column past the end of its line means that end.
   *
   * @throws BadInput if the range is not in the text
   */
  public Buffer edited(Range range, String replacement) {
    if (content == null) {
      return this;
    }
    if (range.start().compareTo(range.end()) > 0) {
      throw new BadInput("an edit ends before it starts");
    }
    int firstLine = skipLines(content, 0, range.start().line() - 1);
    if (firstLine < 0) {
      throw outside(range.start());
    }
    int start = offset(content, firstLine, range.start());
    int end = end(content, firstLine, range.lines() - 1, range.end());
    return with(version, content.substring(0, start) + replacement + content.substring(end));
  }

  private static int end(String text, int firstLine, int linesDown, Position end) {
    int lastLine = skipLines(text, firstLine, linesDown);
    if (lastLine >= 0) {
      return offset(text, lastLine, end);
    }
    // Editors that think in whole lines end the text at the start of the line after the last.
    if (end.column() == 1 && skipLines(text, firstLine, linesDown - 1) >= 0) {
      return text.length();
    }
    throw outside(end);
  }

  /** The start of the line that lies so many lines below {@code from}, or -1. */
  private static int skipLines(String text, int from, int lines) {
    int at = from;
    for (int left = lines; left > 0; left--) {
      at = lineEnd(text, at);
      if (at == text.length()) {
        return -1;
      }
      at += text.charAt(at) == '\r' && text.startsWith("\n", at + 1) ? 2 : 1;
    }
    return at;
  }

  private static int lineEnd(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      at++;
    }
    return at;
  }

  private static int offset(String text, int lineStart, Position position) {
    return lineStart + Math.min(position.column() - 1, lineEnd(text, lineStart) - lineStart);
  }

  private static BadInput outside(Position position) {
    return new BadInput("an edit at line " + position.line() + " is outside the document");
  }
}
