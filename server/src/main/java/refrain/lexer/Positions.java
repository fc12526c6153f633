package refrain.lexer;

import java.util.Arrays;

/**
 * The line and column of both ends of every token, in three bytes a token: its line, counted from
 * the line on which the group of 32 tokens before it ends, its column and its width. The few tokens
 * that do not fit, because they span lines or lie far out, have {@link #WIDE} there and an entry in
 * a list.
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

  /** The text comes both as bytes and as {@link Bytes#searchable}. */
  Positions(byte[] text, String searchable, TokenBuffer tokens) {
    packed = new byte[tokens.count * 3];
    groupLines = new int[(tokens.count >> GROUP_SHIFT) + 1];
    Cursor cursor = new Cursor(text, searchable);
    IntStack wide = new IntStack();
    IntStack places = new IntStack();
    for (int group = 0; group < groupLines.length; group++) {
      pack(group, tokens, cursor, wide, places);
    }
    wideTokens = wide.toArray();
    widePlaces = places.toArray();
    boolean emptyLastLine = cursor.columnOf(text.length) == 1;
    lines = emptyLastLine ? cursor.line - 1 : cursor.line;
  }

  private void pack(int group, TokenBuffer tokens, Cursor cursor, IntStack wide, IntStack places) {
    int first = group << GROUP_SHIFT;
    int limit = Math.min(tokens.count, first + (1 << GROUP_SHIFT));
    groupLines[group] = cursor.line;
    for (int token = first; token < limit; token++) {
      int column = cursor.columnOf(tokens.starts[token]);
      int line = cursor.line;
      int endColumn = cursor.columnOf(tokens.ends[token]);
      int down = line - groupLines[group];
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
    private final String searchable;
    int line = 1;

    /** Up to the next stop, an offset less this is its column. */
    private int origin = -1;

    /** The next stop of each sort, and the nearest of them. */
    private int lineFeed;

    private int carriageReturn;
    private int beyondAscii;
    private int stop;

    Cursor(byte[] text, String searchable) {
      this.text = text;
      this.searchable = searchable;
      lineFeed = Bytes.next(searchable, '\n', 0);
      carriageReturn = Bytes.next(searchable, '\r', 0);
      beyondAscii = Bytes.next(searchable, Bytes.BEYOND_ASCII, 0);
      stop = Math.min(lineFeed, Math.min(carriageReturn, beyondAscii));
    }

    /** The offsets that it is asked for never fall. */
    int columnOf(int offset) {
      if (stop < offset) {
        moveTo(offset);
      }
      return offset - origin;
    }

    private void moveTo(int offset) {
      while (stop < offset) {
        if (stop == lineFeed) {
          line++;
          origin = stop;
          lineFeed = Bytes.next(searchable, '\n', stop + 1);
        } else {
          passRareStop();
        }
        stop = Math.min(lineFeed, Math.min(carriageReturn, beyondAscii));
      }
    }

    private void passRareStop() {
      if (stop == beyondAscii) {
        // A later byte of a character takes no column, and four bytes are two UTF-16 units.
        origin += (text[stop] & 0xC0) == 0x80 ? 1 : (text[stop] & 0xF8) == 0xF0 ? -1 : 0;
        beyondAscii = Bytes.next(searchable, Bytes.BEYOND_ASCII, stop + 1);
        return;
      }
      if (Bytes.at(text, stop + 1) != '\n') {
        line++;
        origin = stop;
      }
      carriageReturn = Bytes.next(searchable, '\r', stop + 1);
    }
  }
}
