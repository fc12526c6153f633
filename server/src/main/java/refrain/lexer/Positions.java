package refrain.lexer;

import java.util.Arrays;

/**
 * The line and column of both ends of every token, in three bytes a token: its line, counted from
 * the first line of its group of 32 tokens, its column and its width. The few tokens that do not
 * fit, because they span lines or lie far out, have {@link #WIDE} there and an entry in a list.
 */
final class Positions {
  private static final int GROUP_SHIFT = 5;
  private static final int WIDE = 255;

  private final byte[] packed;
  private final int[] groupLines;
  private final int[] wideTokens;

  /** Start line, start column, end line and end column for each of the wide tokens. */
  private final int[] widePlaces;

  private final int lines;

  Positions(byte[] text, TokenBuffer tokens) {
    packed = new byte[tokens.count * 3];
    groupLines = new int[(tokens.count >> GROUP_SHIFT) + 1];
    Cursor cursor = new Cursor(text);
    IntStack wide = new IntStack();
    IntStack places = new IntStack();
    for (int token = 0; token < tokens.count; token++) {
      pack(token, tokens.starts[token], tokens.ends[token], cursor, wide, places);
    }
    wideTokens = wide.toArray();
    widePlaces = places.toArray();
    boolean emptyLastLine = cursor.moveTo(text.length) == 1;
    lines = emptyLastLine ? cursor.line - 1 : cursor.line;
  }

  private void pack(int token, int start, int end, Cursor cursor, IntStack wide, IntStack places) {
    int column = cursor.moveTo(start == end ? cursor.offset : start);
    int line = cursor.line;
    int endColumn = start == end ? column : cursor.moveTo(end);
    if ((token & ((1 << GROUP_SHIFT) - 1)) == 0) {
      groupLines[token >> GROUP_SHIFT] = line;
    }
    int down = line - groupLines[token >> GROUP_SHIFT];
    packed[token * 3] = (byte) Math.min(down, WIDE);
    if (down < WIDE && endColumn < WIDE && cursor.line == line) {
      packed[token * 3 + 1] = (byte) column;
      packed[token * 3 + 2] = (byte) (endColumn - column);
    } else {
      packed[token * 3 + 1] = (byte) WIDE;
      wide.push(token);
      places.push(line);
      places.push(column);
      places.push(cursor.line);
      places.push(endColumn);
    }
  }

  int lines() {
    return lines;
  }

  int line(int token) {
    int down = packed[token * 3] & 0xFF;
    return down == WIDE ? wide(token, 0) : groupLines[token >> GROUP_SHIFT] + down;
  }

  int column(int token) {
    return isWide(token) ? wide(token, 1) : packed[token * 3 + 1] & 0xFF;
  }

  int endLine(int token) {
    return isWide(token) ? wide(token, 2) : line(token);
  }

  int endColumn(int token) {
    return isWide(token) ? wide(token, 3) : column(token) + (packed[token * 3 + 2] & 0xFF);
  }

  private boolean isWide(int token) {
    return packed[token * 3 + 1] == (byte) WIDE;
  }

  private int wide(int token, int field) {
    return widePlaces[Arrays.binarySearch(wideTokens, token) * 4 + field];
  }

  /** Walks forward through the text. It stops only at line ends and at bytes beyond ASCII. */
  private static final class Cursor {
    private final byte[] text;
    int offset;
    int line = 1;

    /** Up to the next stop, an offset less this is its column. */
    private int origin = -1;

    private int nextStop;

    Cursor(byte[] text) {
      this.text = text;
      nextStop = stopFrom(0);
    }

    /** Returns the column. */
    int moveTo(int target) {
      while (nextStop < target) {
        passStop();
      }
      offset = target;
      return target - origin;
    }

    private void passStop() {
      int at = nextStop;
      byte b = text[at];
      if (b == '\n' || (b == '\r' && Bytes.at(text, at + 1) != '\n')) {
        line++;
        origin = at;
      } else if ((b & 0xC0) == 0x80) {
        origin++;
      } else if ((b & 0xF8) == 0xF0) {
        origin--; // Four bytes are two UTF-16 units.
      }
      nextStop = stopFrom(at + 1);
    }

    private int stopFrom(int from) {
      byte[] bytes = text;
      for (int at = from; at < bytes.length; at++) {
        if (bytes[at] <= '\r') {
          return at;
        }
      }
      return bytes.length;
    }
  }
}
