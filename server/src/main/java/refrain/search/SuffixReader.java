package refrain.search;

import static refrain.search.ShardLayout.BLOCK_BYTES;
import static refrain.search.ShardLayout.BLOCK_ENTRIES;
import static refrain.search.ShardLayout.ENTRY_BYTES;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.IntConsumer;

/** One query's view of a shard's suffix array. An exception means that the shard is damaged. */
final class SuffixReader {
  private static final int CACHED_BLOCKS = 8;
  private static final int BLOCKS_PER_READ = 10;

  /** The ranks from {@code low} up to {@code high}, whose suffixes share {@code depth} bytes. */
  record Interval(int low, int high, int depth) {
    int size() {
      return high - low;
    }
  }

  private final Shard shard;
  private final ByteBuffer text;
  private final byte[][] cached = new byte[CACHED_BLOCKS][];
  private final int[] cachedBlock = new int[CACHED_BLOCKS];

  SuffixReader(Shard shard) {
    this.shard = shard;
    this.text = shard.text();
  }

  Interval all() {
    return new Interval(0, shard.length(), 0);
  }

  /** The part of an interval that goes on with these bytes. */
  Interval narrow(Interval within, byte[] next) throws IOException {
    int low = within.low;
    int high = within.high;
    int depth = within.depth + next.length;
    while (low < high) {
      int probe = probe(low, high);
      int order = compare(suffix(probe) + within.depth, next, 0, next.length);
      if (order < 0) {
        low = probe + 1;
      } else if (order > 0) {
        high = probe;
      } else {
        return new Interval(
            bound(new Interval(low, probe, within.depth), next, 0, next.length, 0),
            bound(new Interval(probe + 1, high, within.depth), next, 0, next.length, 1),
            depth);
      }
    }
    return new Interval(low, low, depth);
  }

  /** The rank that this stretch would have among the suffixes. */
  int rankOf(byte[] pattern, int from, int to) throws IOException {
    return bound(all(), pattern, from, to, 0);
  }

  /** The first rank whose comparison with the pattern is at least {@code order}. */
  private int bound(Interval within, byte[] pattern, int from, int to, int order)
      throws IOException {
    int low = within.low;
    int high = within.high;
    while (low < high) {
      int probe = probe(low, high);
      if (compare(suffix(probe) + within.depth, pattern, from, to) < order) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return low;
  }

  /** Near the middle, and a sample as long as one is left. */
  private static int probe(int low, int high) {
    int middle = (low + high) >>> 1;
    int sample = middle & -BLOCK_ENTRIES;
    return sample >= low ? sample : sample + BLOCK_ENTRIES < high ? sample + BLOCK_ENTRIES : middle;
  }

  /** Zero if the text goes on with the pattern here. */
  private int compare(int position, byte[] pattern, int from, int to) {
    int shared = shared(position, pattern, from, to);
    if (shared == to - from) {
      return 0;
    }
    return position + shared >= text.limit()
        ? -1
        : Byte.compareUnsigned(text.get(position + shared), pattern[from + shared]);
  }

  /** How many bytes of the pattern stand at this position. */
  int shared(int position, byte[] pattern, int from, int to) {
    int most = Math.min(to - from, text.limit() - position);
    int shared = 0;
    while (shared < most && text.get(position + shared) == pattern[from + shared]) {
      shared++;
    }
    return shared;
  }

  int suffix(int rank) throws IOException {
    int block = rank / BLOCK_ENTRIES;
    if (rank % BLOCK_ENTRIES == 0) {
      return checked(shard.sample(block));
    }
    int slot = block % CACHED_BLOCKS;
    if (cached[slot] == null || cachedBlock[slot] != block) {
      cached[slot] = cached[slot] == null ? new byte[BLOCK_BYTES] : cached[slot];
      shard.readBlocks(block, 1, cached[slot]);
      cachedBlock[slot] = block;
    }
    return entry(cached[slot], rank % BLOCK_ENTRIES * ENTRY_BYTES);
  }

  void forEachSuffix(Interval interval, IntConsumer action) throws IOException {
    if (interval.size() <= BLOCK_ENTRIES) {
      for (int rank = interval.low; rank < interval.high; rank++) {
        action.accept(suffix(rank));
      }
      return;
    }
    byte[] blocks = new byte[BLOCKS_PER_READ * BLOCK_BYTES];
    for (int rank = interval.low; rank < interval.high; ) {
      int first = rank / BLOCK_ENTRIES;
      int count = Math.min(BLOCKS_PER_READ, (interval.high - 1) / BLOCK_ENTRIES + 1 - first);
      shard.readBlocks(first, count, blocks);
      for (int end = Math.min(interval.high, (first + count) * BLOCK_ENTRIES); rank < end; rank++) {
        int block = rank / BLOCK_ENTRIES - first;
        action.accept(entry(blocks, block * BLOCK_BYTES + rank % BLOCK_ENTRIES * ENTRY_BYTES));
      }
    }
  }

  private int entry(byte[] blocks, int at) throws IOException {
    return checked(
        (blocks[at] & 0xFF) << 16 | (blocks[at + 1] & 0xFF) << 8 | (blocks[at + 2] & 0xFF));
  }

  private int checked(int suffix) throws IOException {
    if (suffix < 0 || suffix >= text.limit()) {
      throw new IOException("a suffix lies outside the text");
    }
    return suffix;
  }
}
