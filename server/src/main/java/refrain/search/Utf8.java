package refrain.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import refrain.text.BadInput;

/** Reads the form in which all text is searched: valid UTF-8, with LF for every line end. */
public final class Utf8 {
  private Utf8() {}

  /** Typed text in the searched form. */
  public static byte[] of(String text) {
    for (int at = 0; at < text.length(); ) {
      int character = text.codePointAt(at);
      if (character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE) {
        throw new BadInput("the text holds half of a character (a lone UTF-16 surrogate)");
      }
      at += Character.charCount(character);
    }
    return withLineFeeds(text.getBytes(UTF_8));
  }

  /** Turns CRLF and CR into LF, which moves no line or column. Copies only if it has to. */
  public static byte[] withLineFeeds(byte[] text) {
    int length = 0;
    while (length < text.length && text[length] != '\r') {
      length++;
    }
    if (length == text.length) {
      return text;
    }
    byte[] plain = text.clone();
    for (int at = length; at < text.length; at++) {
      if (text[at] != '\r') {
        plain[length++] = text[at];
      } else if (at + 1 == text.length || text[at + 1] != '\n') {
        plain[length++] = '\n';
      }
    }
    return Arrays.copyOf(plain, length);
  }

  public static boolean startsCharacter(byte unit) {
    return (unit & 0xC0) != 0x80;
  }

  /** The number of bytes in the character that starts with this one. */
  public static int width(byte lead) {
    return lead >= 0 ? 1 : lead < (byte) 0xE0 ? 2 : lead < (byte) 0xF0 ? 3 : 4;
  }

  /** What this byte adds to a count of UTF-16 units. */
  public static int units(byte unit) {
    return unit >= 0 ? 1 : !startsCharacter(unit) ? 0 : unit < (byte) 0xF0 ? 1 : 2;
  }

  public static int characterAt(byte[] text, int at) {
    byte lead = text[at];
    if (lead >= 0) {
      return lead;
    }
    int width = width(lead);
    int character = lead & (0x7F >> width);
    for (int next = 1; next < width; next++) {
      character = character << 6 | (text[at + next] & 0x3F);
    }
    return character;
  }

  /** The start of the character that holds this byte. */
  public static int startOf(byte[] text, int at) {
    int start = at;
    while (start > 0 && start < text.length && !startsCharacter(text[start])) {
      start--;
    }
    return start;
  }

  /** The byte that lies some characters on. */
  public static int skip(byte[] text, int from, int characters) {
    int at = from;
    for (int left = characters; left > 0; left--) {
      at += width(text[at]);
    }
    return at;
  }

  /** The start of each character, and last the length. */
  static int[] offsets(byte[] text) {
    int[] offsets = new int[text.length + 1];
    int count = 0;
    for (int at = 0; at < text.length; at += width(text[at])) {
      offsets[count++] = at;
    }
    offsets[count] = text.length;
    return Arrays.copyOf(offsets, count + 1);
  }

  static int[] characters(byte[] text) {
    int[] characters = new int[text.length];
    int count = 0;
    for (int at = 0; at < text.length; at += width(text[at])) {
      characters[count++] = characterAt(text, at);
    }
    return count == text.length ? characters : Arrays.copyOf(characters, count);
  }
}
