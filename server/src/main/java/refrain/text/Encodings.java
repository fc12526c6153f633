package refrain.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells a file's encoding from its bytes. */
final class Encodings {
  /** How far git looks for a NUL. */
  private static final int SAMPLE_BYTES = 8000;

  private Encodings() {}

  static boolean isBinary(byte[] raw) {
    if (!hasEarlyNul(raw)) {
      return false;
    }
    Charset wide = wideCharset(raw);
    return wide == null || sample(raw, wide).indexOf(0) >= 0;
  }

  static byte[] toUtf8(byte[] raw) {
    Charset wide = wideCharset(raw);
    byte[] bytes = wide == null ? raw : new String(raw, wide).getBytes(UTF_8);
    boolean marked = startsWith(bytes, 0xEF, 0xBB, 0xBF);
    if (marked) {
      bytes = Arrays.copyOfRange(bytes, 3, bytes.length);
    }
    int sequences = 0;
    int strays = 0;
    for (int at = skipAscii(bytes, 0); at < bytes.length; at = skipAscii(bytes, at)) {
      int length = sequenceLength(bytes, at);
      if (length == 0) {
        strays++;
        at++;
      } else {
        sequences++;
        at += length;
      }
    }
    // A UTF-8 file with a few pasted bytes stays UTF-8; in a legacy file, valid pairs are
    // accidents.
    return strays == 0 ? bytes : fromWindows1252(bytes, marked || sequences >= strays);
  }

  private static int skipAscii(byte[] bytes, int from) {
    for (int at = from; at < bytes.length; at++) {
      if (bytes[at] < 0) {
        return at;
      }
    }
    return bytes.length;
  }

  /** The length of the well-formed sequence of two or more bytes that starts here, or 0. */
  private static int sequenceLength(byte[] bytes, int at) {
    int lead = bytes[at] & 0xFF;
    int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (length == 0 || length > bytes.length - at) {
      return 0;
    }
    // The bounds on the second byte rule out overlong forms, surrogates and values past U+10FFFF.
    int second = bytes[at + 1] & 0xFF;
    int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (second < lowest || second > highest) {
      return 0;
    }
    for (int i = 2; i < length; i++) {
      if ((bytes[at + i] & 0xC0) != 0x80) {
        return 0;
      }
    }
    return length;
  }

  private static byte[] fromWindows1252(byte[] bytes, boolean keepSequences) {
    Charset legacy = Charset.forName("windows-1252");
    if (!keepSequences) {
      return new String(bytes, legacy).getBytes(UTF_8);
    }
    var out = new ByteArrayOutputStream(bytes.length + 16);
    int at = 0;
    while (at < bytes.length) {
      int length = bytes[at] >= 0 ? skipAscii(bytes, at) - at : sequenceLength(bytes, at);
      if (length == 0) {
        out.writeBytes(new String(bytes, at++, 1, legacy).getBytes(UTF_8));
      } else {
        out.write(bytes, at, length);
        at += length;
      }
    }
    return out.toByteArray();
  }

  private static @Nullable Charset wideCharset(byte[] raw) {
    if (startsWith(raw, 0xFF, 0xFE)) {
      return startsWith(raw, 0xFF, 0xFE, 0, 0) ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (startsWith(raw, 0xFE, 0xFF)) {
      return UTF_16BE;
    }
    if (!hasEarlyNul(raw)) {
      return null;
    }
    if (startsWith(raw, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    int little = asciiCount(sample(raw, UTF_16LE));
    int big = asciiCount(sample(raw, UTF_16BE));
    int units = Math.min(raw.length, SAMPLE_BYTES) / 2;
    // Even code with long comments in another script is ASCII in a fifth of its characters.
    if (raw.length % 2 != 0 || Math.max(little, big) * 5 < units || Math.max(little, big) < 2) {
      return null;
    }
    return little >= big ? UTF_16LE : UTF_16BE;
  }

  /** The number of ASCII characters, or 0 if there is one that text does not hold. */
  private static int asciiCount(String sample) {
    int count = 0;
    for (int i = 0; i < sample.length(); i++) {
      char c = sample.charAt(i);
      if (c < '\t') {
        return 0;
      }
      count += c < 0x7F ? 1 : 0;
    }
    return count;
  }

  private static String sample(byte[] raw, Charset charset) {
    return new String(raw, 0, Math.min(raw.length, SAMPLE_BYTES), charset);
  }

  private static boolean hasEarlyNul(byte[] raw) {
    int end = Math.min(raw.length, SAMPLE_BYTES);
    for (int at = 0; at < end; at++) {
      if (raw[at] == 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
