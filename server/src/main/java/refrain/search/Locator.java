package refrain.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import refrain.text.Position;
import refrain.text.Range;

/** Turns byte offsets in one document into lines and columns. Ascending offsets cost one pass. */
public final class Locator {
  /** A preview reaches at most this many bytes to either side of the start of its match. */
  private static final int PREVIEW_REACH = 1000;

  /** The same for a match further along its line, which could have millions. */
  private static final int SHORT_REACH = 60;

  private final Document document;
  private final ByteBuffer text;
  private int at;
  private int line = 1;
  private int column = 1;

  private Locator(Document document, ByteBuffer text) {
    this.document = document;
    this.text = text;
  }

  static Locator of(Document document, TextReader reader) {
    if (document instanceof Document.Stored stored) {
      return new Locator(document, stored.text());
    }
    reader.read(document);
    return ofLastRead(document, reader);
  }

  /** For a text in the form of {@link Utf8}. */
  public static Locator of(Path path, byte[] text) {
    return new Locator(new Document.Held(path, Stamp.NONE, text), ByteBuffer.wrap(text));
  }

  /** It holds until the reader reads again. */
  static Locator ofLastRead(Document document, TextReader reader) {
    return new Locator(document, ByteBuffer.wrap(reader.text(), 0, reader.length()));
  }

  public Place place(int start, int end) {
    Range range = new Range(position(start), position(end));
    // The next stretch may start inside this one.
    at = Math.min(start, text.limit());
    line = range.start().line();
    column = range.start().column();
    return new Place(document.path(), range);
  }

  Match match(int start, int end) {
    return match(place(start, end).range(), start, end, Map.of());
  }

  /** For ranges in ascending order. */
  Match match(Range range, Map<String, String> renames) {
    return match(range, offset(range.start()), offset(range.end()), renames);
  }

  private Match match(Range range, int start, int end, Map<String, String> renames) {
    int reach = range.start().column() > PREVIEW_REACH ? SHORT_REACH : PREVIEW_REACH;
    int from = start;
    while (from > 0 && text.get(from - 1) != '\n' && (start - from < reach || cuts(from))) {
      from--;
    }
    int to = start;
    while (to < text.limit() && text.get(to) != '\n' && (to - start < reach || cuts(to))) {
      to++;
    }
    byte[] preview = new byte[to - from];
    text.get(from, preview);
    int before = units(from, start);
    return new Match(
        document.path(),
        range,
        new String(preview, UTF_8),
        before,
        before + units(start, Math.min(end, to)),
        renames);
  }

  /** The first offset at or after a position, which is not before the last one asked for. */
  public int offset(Position position) {
    while (at < text.limit()
        && (line < position.line()
            || (line == position.line() && (column < position.column() || cuts(at))))) {
      step();
    }
    return at;
  }

  public Position position(int offset) {
    if (offset < at) {
      at = 0;
      line = 1;
      column = 1;
    }
    if (document instanceof Document.Stored stored && offset - at > ShardLayout.LINE_STRIDE) {
      jumpToLineOf(offset, stored);
    }
    while (at < Math.min(offset, text.limit())) {
      step();
    }
    return new Position(line, column);
  }

  private void jumpToLineOf(int offset, Document.Stored stored) {
    int lineStart = offset;
    while (lineStart > at && text.get(lineStart - 1) != '\n') {
      lineStart--;
    }
    if (lineStart > at) {
      Shard shard = stored.shard();
      int base = shard.start(stored.number());
      at = lineStart;
      line = 1 + shard.lineEndsBefore(base + lineStart) - shard.lineEndsBefore(base);
      column = 1;
    }
  }

  private void step() {
    byte unit = text.get(at++);
    line += unit == '\n' ? 1 : 0;
    column = unit == '\n' ? 1 : column + Utf8.units(unit);
  }

  private boolean cuts(int offset) {
    return !Utf8.startsCharacter(text.get(offset));
  }

  private int units(int from, int to) {
    int units = 0;
    for (int offset = from; offset < to; offset++) {
      units += Utf8.units(text.get(offset));
    }
    return units;
  }
}
