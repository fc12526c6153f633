package refrain.suffix;

import java.util.HashMap;
import java.util.Map;

/**
 * Compares stretches, and remembers the long matches. Every part of a match matches too, so the
 * many suffixes of two long, equal texts are not each compared to their end.
 */
public final class Diagonals {
  /** A shorter comparison is quicker than a look-up. */
  static final int LONG = 512;

  /** Two texts at one offset to each other, and a stretch of the first that matches there. */
  private static final class Diagonal {
    final int[] a;
    final int[] b;
    final int offset;
    int from;
    int to;

    Diagonal(int[] a, int[] b, int offset) {
      this.a = a;
      this.b = b;
      this.offset = offset;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Diagonal that && a == that.a && b == that.b && offset == that.offset;
    }

    @Override
    public int hashCode() {
      return (System.identityHashCode(a) * 31 + System.identityHashCode(b)) * 31 + offset;
    }
  }

  private final Map<Diagonal, Diagonal> known = new HashMap<>();

  /** As {@link PrevEncoding#mismatch}, for stretches that match up to depth {@code from}. */
  public int mismatch(int[] a, int startA, int[] b, int startB, int from, int to) {
    int quick = to - from <= 2 * LONG ? to : from + LONG;
    int depth = PrevEncoding.mismatch(a, startA, b, startB, from, quick);
    if (depth < quick || depth == to) {
      return depth;
    }
    Diagonal fresh = new Diagonal(a, b, startB - startA);
    Diagonal seen = known.putIfAbsent(fresh, fresh);
    Diagonal diagonal = seen == null ? fresh : seen;
    if (diagonal.from <= startA) {
      depth = Math.max(depth, Math.min(to, diagonal.to - startA));
    }
    depth = PrevEncoding.mismatch(a, startA, b, startB, depth, to);
    if (startA < diagonal.from || startA + depth > diagonal.to) {
      diagonal.from = startA;
      diagonal.to = startA + depth;
    }
    return depth;
  }
}
