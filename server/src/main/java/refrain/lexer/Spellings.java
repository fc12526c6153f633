package refrain.lexer;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The distinct names of one file. Each entry of the pool is three bytes of word, the spelling and a
 * zero. Most files are never asked for a spelling, so the index is built at the first question.
 */
final class Spellings {
  private static final int WORD_BYTES = 3;

  private final byte[] pool;
  private final int count;

  /** Open addressing by word. A slot holds the offset of a spelling, or 0. */
  private volatile int @Nullable [] index;

  Spellings(byte[] pool, int count) {
    this.pool = pool;
    this.count = count;
  }

  static int entrySize(int length) {
    return WORD_BYTES + length + 1;
  }

  static void write(byte[] pool, int at, int word, byte[] text, int from, int to) {
    pool[at] = (byte) (word >>> 16);
    pool[at + 1] = (byte) (word >>> 8);
    pool[at + 2] = (byte) word;
    System.arraycopy(text, from, pool, at + WORD_BYTES, to - from);
    pool[at + WORD_BYTES + to - from] = 0;
  }

  /** The spelling of a word, or "" if no name of the file has it. */
  String of(int word) {
    int[] slots = index;
    if (slots == null) {
      slots = buildIndex();
      index = slots;
    }
    for (int slot = word % slots.length; slots[slot] != 0; slot = (slot + 1) % slots.length) {
      int at = slots[slot];
      if (wordBefore(at) == word) {
        return new String(pool, at, endOf(at) - at, StandardCharsets.UTF_8);
      }
    }
    return "";
  }

  private int[] buildIndex() {
    int[] slots = new int[count + count / 2 + 1];
    for (int at = WORD_BYTES; at < pool.length; at = endOf(at) + 1 + WORD_BYTES) {
      int slot = wordBefore(at) % slots.length;
      while (slots[slot] != 0) {
        slot = (slot + 1) % slots.length;
      }
      slots[slot] = at;
    }
    return slots;
  }

  private int wordBefore(int at) {
    return (pool[at - 3] & 0xFF) << 16 | (pool[at - 2] & 0xFF) << 8 | (pool[at - 1] & 0xFF);
  }

  private int endOf(int at) {
    int end = at;
    while (pool[end] != 0) {
      end++;
    }
    return end;
  }
}
