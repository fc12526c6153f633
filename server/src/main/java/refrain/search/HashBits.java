package refrain.search;

/** A set of hashes at one bit each, which may claim to have some that it was never given. */
final class HashBits {
  private final long[] words;

  HashBits(int bits) {
    words = new long[bits / Long.SIZE + 1];
  }

  void add(int hash) {
    words[wordOf(hash)] |= 1L << hash;
  }

  boolean has(int hash) {
    return (words[wordOf(hash)] & 1L << hash) != 0;
  }

  private int wordOf(int hash) {
    return (int) ((Integer.toUnsignedLong(hash) * words.length) >>> 32);
  }
}
