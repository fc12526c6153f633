package refrain.gate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Lays old code over today's, in tiles, using each old code at most once. What stays bare is new.
 *
 * <p>The surest matches go first: a whole stretch that is still in its file, then long tiles, from
 * near to far, then the short ones that an edit leaves on either side of it. The shorter a tile,
 * the more it has to prove: a short one must have the same literals and members, and the shortest
 * must be in the same file. Each pass takes linear time.
 */
final class Tiling {
  /** A file of today. Tiling clears the bits of {@code bare} at the codes that it covers. */
  record Target(String path, String shape, BitSet bare) {}

  /** How far from its old file a tile may lie. */
  private enum Reach {
    SAME_FILE,
    SAME_NAME,
    ANYWHERE;

    String key(String path) {
      return switch (this) {
        case SAME_FILE -> path;
        case SAME_NAME -> path.substring(path.lastIndexOf('/') + 1);
        case ANYWHERE -> "";
      };
    }
  }

  private static final int LONG_TILE = 30;
  private static final int SHORTEST_TILE = 4;

  /** Repetitive code offers countless equal tiles. The longest of this many is taken. */
  private static final int CANDIDATES = 16;

  private static final int HASH_BASE = 0x01000193;

  private final List<Target> targets;
  private final List<Stretch> stretches;

  /** The stretches end to end, with one spent place after each. */
  private final String pool;

  private final int[] starts;
  private final BitSet unspent = new BitSet();

  private Tiling(List<Stretch> stretches, List<Target> targets) {
    this.stretches = stretches;
    this.targets = targets;
    starts = new int[stretches.size()];
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < starts.length; i++) {
      starts[i] = joined.length();
      joined.append(stretches.get(i).shape());
      unspent.set(starts[i], joined.length());
      joined.append(' ');
    }
    pool = joined.toString();
  }

  static void cover(List<Stretch> old, List<Target> targets, int minTokens) {
    Tiling tiling = new Tiling(Unchanged.cover(old, targets), targets);
    int tile = Math.max(SHORTEST_TILE, (int) Math.min(LONG_TILE, minTokens * 3L / 5));
    for (Reach reach : Reach.values()) {
      tiling.new Pass(reach, 16 * tile, false).run();
      tiling.new Pass(reach, 4 * tile, false).run();
      tiling.new Pass(reach, tile, false).run();
      tiling.new Pass(reach, tile, true).run();
    }
    int half = Math.max(SHORTEST_TILE, tile / 2);
    tiling.new Pass(Reach.SAME_FILE, half, false).run();
    tiling.new Pass(Reach.ANYWHERE, half, false).run();
    tiling.new Pass(Reach.SAME_FILE, Math.max(SHORTEST_TILE, tile / 3), false).run();
  }

  /** Lays the tiles of at least one length, found through a hash table of the pool's windows. */
  private final class Pass {
    private final Reach reach;
    private final int length;
    private final boolean outlineOnly;
    private final int highestPower;

    /** Chains of pool positions, each stored plus one so that 0 ends a chain. */
    private int[] heads = {};

    private int[] next = {};

    Pass(Reach reach, int length, boolean outlineOnly) {
      this.reach = reach;
      this.length = length;
      this.outlineOnly = outlineOnly;
      int power = 1;
      for (int i = 1; i < length; i++) {
        power *= HASH_BASE;
      }
      highestPower = power;
    }

    void run() {
      for (Target target : targets) {
        BitSet bare = target.bare();
        for (int from = bare.nextSetBit(0); from >= 0 && !unspent.isEmpty(); ) {
          int to = bare.nextClearBit(from);
          if (to - from >= length) {
            coverGap(target, from, to);
          }
          from = bare.nextSetBit(to);
        }
      }
    }

    private void indexPool() {
      heads = new int[2 * Integer.highestOneBit(unspent.cardinality())];
      next = new int[pool.length()];
      for (int from = unspent.nextSetBit(0); from >= 0; ) {
        int to = unspent.nextClearBit(from);
        int place = reach.key(pathAt(from)).hashCode();
        int hash = 0;
        for (int at = from; at + length <= to; at++) {
          hash = at == from ? hash(pool, at) : roll(hash, pool, at);
          int slot = slot(hash, place);
          next[at] = heads[slot];
          heads[slot] = at + 1;
        }
        from = unspent.nextSetBit(to);
      }
    }

    private void coverGap(Target target, int from, int to) {
      if (heads.length == 0) {
        indexPool();
      }
      String place = reach.key(target.path());
      int hash = 0;
      for (int at = from; at + length <= to; ) {
        hash = at == from ? hash(target.shape(), at) : roll(hash, target.shape(), at);
        int laid = layLongest(target, place, at, to, slot(hash, place.hashCode()));
        if (laid > 0) {
          from = at + laid;
          at = from;
        } else {
          at++;
        }
      }
    }

    /** Lays the longest tile that starts at this code, and returns its length, or 0 for none. */
    private int layLongest(Target target, String place, int at, int to, int slot) {
      int best = -1;
      int longest = length - 1;
      int previous = -1;
      int tried = 0;
      for (int old = heads[slot] - 1; old >= 0 && tried < CANDIDATES; old = next[old] - 1) {
        if (unspent.get(old) && unspent.get(old + length - 1)) {
          tried++;
          previous = old;
          int common = commonLength(old, target.shape(), at, to);
          if (common > longest && place.equals(reach.key(pathAt(old)))) {
            best = old;
            longest = common;
          }
        } else if (previous < 0) {
          heads[slot] = next[old];
        } else {
          next[previous] = next[old];
        }
      }
      if (best < 0) {
        return 0;
      }
      unspent.clear(best, best + longest);
      target.bare().clear(at, at + longest);
      return longest;
    }

    private int commonLength(int old, String shape, int at, int to) {
      int common = 0;
      while (at + common < to
          && unspent.get(old + common)
          && read(pool, old + common) == read(shape, at + common)) {
        common++;
      }
      return common;
    }

    private String pathAt(int position) {
      int found = Arrays.binarySearch(starts, position);
      return stretches.get(found >= 0 ? found : -found - 2).path();
    }

    private char read(String codes, int at) {
      return outlineOnly ? Shape.outline(codes.charAt(at)) : codes.charAt(at);
    }

    private int hash(String codes, int from) {
      int hash = 0;
      for (int at = from; at < from + length; at++) {
        hash = hash * HASH_BASE + read(codes, at);
      }
      return hash;
    }

    /** The hash of the window at a position, from that of the window before it. */
    private int roll(int hash, String codes, int at) {
      return (hash - read(codes, at - 1) * highestPower) * HASH_BASE + read(codes, at + length - 1);
    }

    private int slot(int hash, int place) {
      int mixed = (hash + place) * 0x9E3779B9;
      return (mixed ^ (mixed >>> 15)) & (heads.length - 1);
    }
  }
}
