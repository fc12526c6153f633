package refrain.search;

import java.nio.ByteBuffer;

/**
 * A bit for the hash of each 16 bytes in a row of a text. A clear bit proves that they are absent,
 * at a hundredth of the cost of a search in the suffix array.
 */
record GramFilter(ByteBuffer bits) {
  static final int GRAM = 16;

  /** Two bits for each byte of text. Code repeats itself, so about a sixth of them get set. */
  static int bytesFor(int textLength) {
    return textLength / 4 + 1;
  }

  static int hash(ByteBuffer text, int at) {
    long mixed = text.getLong(at) * 0x9E3779B97F4A7C15L;
    return (int) (((mixed ^ mixed >>> 29 ^ text.getLong(at + 8)) * 0xBF58476D1CE4E5B9L) >>> 33);
  }

  void addAll(byte[] text, int length) {
    ByteBuffer view = ByteBuffer.wrap(text);
    for (int at = 0; at + GRAM <= length; at++) {
      int bit = bitOf(hash(view, at));
      bits.put(bit >> 3, (byte) (bits.get(bit >> 3) | 1 << (bit & 7)));
    }
  }

  boolean mayHold(int hash) {
    int bit = bitOf(hash);
    return (bits.get(bit >> 3) >> (bit & 7) & 1) != 0;
  }

  private int bitOf(int hash) {
    return (int) (((long) hash * bits.limit()) >>> 28);
  }
}
