package refrain.lexer;

import java.nio.charset.StandardCharsets;

/** Questions about UTF-8 text. Each takes any offset: there are only zeros beyond the two ends. */
final class Bytes {
  static final char BEYOND_ASCII = 0xFFFD;

  private Bytes() {}

  static int at(byte[] text, int offset) {
    return offset >= 0 && offset < text.length ? text[offset] : 0;
  }

  /**
   * The text with one character for each byte, and {@link #BEYOND_ASCII} for those that are. A
   * string is searched with vector instructions, several times faster than a loop over bytes.
   */
  static String searchable(byte[] text) {
    return new String(text, StandardCharsets.US_ASCII);
  }

  /** The offset of the next occurrence, or the text's length. */
  static int next(String searchable, char c, int from) {
    int found = searchable.indexOf(c, from);
    return found < 0 ? searchable.length() : found;
  }

  static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  /** Whether a name can start with this byte. Every byte beyond ASCII counts. */
  static boolean isLetter(int b) {
    return ((b | 32) >= 'a' && (b | 32) <= 'z') || b == '_' || b < 0;
  }

  static boolean isWordPart(int b) {
    return isLetter(b) || isDigit(b);
  }

  static boolean isLineEnd(int b) {
    return b == '\n' || b == '\r';
  }

  static boolean isBlank(int b) {
    return b == ' ' || b == '\t';
  }

  static boolean isSpace(int b) {
    return isBlank(b) || isLineEnd(b);
  }

  static boolean isOneOf(int b, String choices) {
    return choices.indexOf(b) >= 0;
  }

  static boolean startsWith(byte[] text, int offset, String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      if (at(text, offset + i) != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The offset of the next occurrence, or the text's length. */
  static int find(byte[] text, int from, String ascii) {
    int offset = Math.min(from, text.length);
    while (offset < text.length && !startsWith(text, offset, ascii)) {
      offset++;
    }
    return offset;
  }

  static int lineEnd(byte[] text, int from) {
    for (int offset = from; offset < text.length; offset++) {
      if (text[offset] <= '\r' && isLineEnd(text[offset])) {
        return offset;
      }
    }
    return text.length;
  }

  /** Steps over the LF, CRLF or CR at an offset, if there is one. */
  static int skipLineEnd(byte[] text, int offset) {
    int next = at(text, offset) == '\r' ? offset + 1 : offset;
    return at(text, next) == '\n' ? next + 1 : next;
  }

  static int nextLine(byte[] text, int from) {
    return skipLineEnd(text, lineEnd(text, from));
  }

  static boolean startsLine(byte[] text, int offset) {
    return offset == 0 || isLineEnd(text[offset - 1]);
  }

  /** The width of the blanks before an offset, with a tab stop every eight columns. */
  static int indentation(byte[] text, int offset) {
    int from = offset;
    while (isBlank(at(text, from - 1))) {
      from--;
    }
    int width = 0;
    for (int i = from; i < offset; i++) {
      width += text[i] == '\t' ? 8 - width % 8 : 1;
    }
    return width;
  }

  static int skipBlanks(byte[] text, int from) {
    int offset = from;
    while (isBlank(at(text, offset))) {
      offset++;
    }
    return offset;
  }

  static int skipSpace(byte[] text, int from) {
    int offset = from;
    while (isSpace(at(text, offset))) {
      offset++;
    }
    return offset;
  }

  static int skipWord(byte[] text, int from) {
    int offset = from;
    while (isWordPart(at(text, offset))) {
      offset++;
    }
    return offset;
  }

  static int skipRun(byte[] text, int from, int b) {
    int offset = from;
    while (offset < text.length && text[offset] == b) {
      offset++;
    }
    return offset;
  }

  /** The end of the character that starts at an offset. */
  static int skipCharacter(byte[] text, int from) {
    int offset = Math.min(from + 1, text.length);
    while (offset < from + 4 && (at(text, offset) & 0xC0) == 0x80) {
      offset++;
    }
    return offset;
  }

  /** Whether the character beyond ASCII at an offset can be part of a name. */
  static boolean isNameCharacter(byte[] text, int offset) {
    int end = skipCharacter(text, offset);
    int codePoint = text[offset] & (0x7F >> (end - offset));
    for (int i = offset + 1; i < end; i++) {
      codePoint = codePoint << 6 | (text[i] & 0x3F);
    }
    return codePoint >= 0x80
        && Character.isUnicodeIdentifierPart(codePoint)
        && !Character.isIdentifierIgnorable(codePoint);
  }
}
