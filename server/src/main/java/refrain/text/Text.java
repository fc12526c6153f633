package refrain.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A file's content as valid UTF-8, with the way between byte offsets and positions.
 *
 * <p>A line ends at LF, CRLF or a lone CR. Instances are immutable and may be shared by threads.
 */
public final class Text {
  private final byte[] utf8;
  private volatile int @Nullable [] lineStarts;

  private Text(byte[] utf8) {
    this.utf8 = utf8;
  }

  /** The text of a string, less a leading byte order mark. Half a surrogate pair becomes "?". */
  public static Text of(String content) {
    return new Text(
        (content.startsWith("\uFEFF") ? content.substring(1) : content).getBytes(UTF_8));
  }

  /** Decodes UTF-8, UTF-16, UTF-32 or Windows-1252. Plain UTF-8 is kept, not copied. */
  public static Text decode(byte[] raw) {
    return new Text(Encodings.toUtf8(raw));
  }

  /** Whether there is a NUL character near the start, which is how git tells too. */
  public static boolean isBinary(byte[] raw) {
    return Encodings.isBinary(raw);
  }

  /** The content without a byte order mark, its line ends as they were. Not a copy. */
  public byte[] utf8() {
    return utf8;
  }

  /** The lines as an editor counts them: an empty one follows a final line end. */
  public int lineCount() {
    return lineStarts().length;
  }

  /** A line, counted from 1, without its line end. Lines that do not exist are empty. */
  public String line(int line) {
    return line < 1 || line > lineCount() ? "" : between(lineStart(line), lineEnd(line));
  }

  /** The characters that end a line, or none for the last. */
  public String lineEnding(int line) {
    return line < 1 || line >= lineCount() ? "" : between(lineEnd(line), lineStart(line + 1));
  }

  public String slice(Range range) {
    int start = offset(range.start());
    return between(start, Math.max(start, offset(range.end())));
  }

  /** The position of a byte offset between 0 and the length. */
  public Position position(int byteOffset) {
    int found = Arrays.binarySearch(lineStarts(), byteOffset);
    int line = found >= 0 ? found + 1 : -found - 1;
    int column = 1;
    for (int at = lineStart(line); at < byteOffset; at++) {
      column += units(utf8[at]);
    }
    return new Position(line, column);
  }

  /**
   * The byte offset of a position. One past the end of its line or of the text is moved back to
   * that end, and one inside a surrogate pair to the start of the pair.
   */
  public int offset(Position position) {
    if (position.line() < 1) {
      return 0;
    }
    if (position.line() > lineCount()) {
      return utf8.length;
    }
    int at = lineStart(position.line());
    int end = lineEnd(position.line());
    int column = 1;
    while (at < end && column + units(utf8[at]) <= position.column()) {
      column += units(utf8[at++]);
    }
    return at;
  }

  /** The whole content. */
  @Override
  public String toString() {
    return between(0, utf8.length);
  }

  /** The UTF-16 units of the character that this byte leads, or 0 if it leads none. */
  private static int units(byte value) {
    return (value & 0xC0) == 0x80 ? 0 : (value & 0xF8) == 0xF0 ? 2 : 1;
  }

  private String between(int start, int end) {
    return new String(utf8, start, end - start, UTF_8);
  }

  private int lineStart(int line) {
    return lineStarts()[line - 1];
  }

  private int lineEnd(int line) {
    if (line == lineCount()) {
      return utf8.length;
    }
    int last = lineStart(line + 1) - 1;
    return utf8[last] == '\n' && last > 0 && utf8[last - 1] == '\r' ? last - 1 : last;
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = findLineStarts(utf8);
      lineStarts = starts;
    }
    return starts;
  }

  private static int[] findLineStarts(byte[] utf8) {
    int[] starts = new int[utf8.length / 32 + 2];
    int count = 1;
    for (int at = 0; at < utf8.length; at++) {
      byte value = utf8[at];
      if (value == '\n' || (value == '\r' && (at + 1 == utf8.length || utf8[at + 1] != '\n'))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = at + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }
}
