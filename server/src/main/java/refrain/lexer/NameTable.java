package refrain.lexer;

import java.util.Arrays;

/** Gives each distinct name of one file a word of its own, and collects the spellings. */
final class NameTable {
  private static final int FIRST_SLOTS = 1024;

  /** A slot is free while its hash is 0. It is found by its word, so that equal words meet. */
  private long[] hashes = new long[FIRST_SLOTS];

  private int[] words = new int[FIRST_SLOTS];
  private int count;
  private byte[] pool = new byte[4096];
  private int poolSize;

  void clear() {
    if (hashes.length > FIRST_SLOTS) {
      hashes = new long[FIRST_SLOTS];
      words = new int[FIRST_SLOTS];
    } else {
      Arrays.fill(hashes, 0);
    }
    count = 0;
    poolSize = 0;
  }

  /** The word of the name with this hash, which is spelled in the given stretch of text. */
  int word(long hash, byte[] text, int from, int to) {
    int word = Words.word(hash);
    int slot = word & (hashes.length - 1);
    return hashes[slot] == hash ? words[slot] : probe(hash, text, from, to);
  }

  private int probe(long hash, byte[] text, int from, int to) {
    for (int attempt = 0; ; attempt++) {
      int word = Words.word(hash + attempt);
      int slot = slotOf(word);
      if (hashes[slot] == 0) {
        add(slot, hash, word, text, from, to);
        return word;
      }
      // Words run out only beyond millions of names in one file. Two then share one.
      if (hashes[slot] == hash || attempt == 64) {
        return word;
      }
    }
  }

  private int slotOf(int word) {
    int mask = hashes.length - 1;
    int slot = word & mask;
    while (hashes[slot] != 0 && words[slot] != word) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void add(int slot, long hash, int word, byte[] text, int from, int to) {
    hashes[slot] = hash;
    words[slot] = word;
    int needed = poolSize + Spellings.entrySize(to - from);
    if (needed > pool.length) {
      pool = Arrays.copyOf(pool, needed * 2);
    }
    Spellings.write(pool, poolSize, word, text, from, to);
    poolSize = needed;
    if (++count * 2 > hashes.length) {
      grow();
    }
  }

  private void grow() {
    long[] oldHashes = hashes;
    int[] oldWords = words;
    hashes = new long[oldHashes.length * 4];
    words = new int[hashes.length];
    for (int old = 0; old < oldHashes.length; old++) {
      if (oldHashes[old] != 0) {
        int slot = slotOf(oldWords[old]);
        hashes[slot] = oldHashes[old];
        words[slot] = oldWords[old];
      }
    }
  }

  Spellings spellings() {
    return new Spellings(Arrays.copyOf(pool, poolSize), count);
  }
}
