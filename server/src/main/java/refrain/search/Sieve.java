package refrain.search;

import java.util.function.IntUnaryOperator;

/**
 * Finds the stretches of a text that could hold {@code least} symbols in a row of a pattern: those
 * in which every gram, a few symbols in a row, is one of the pattern's. It reads a window from its
 * end, so one foreign gram lets it skip most of the window.
 */
public final class Sieve {
  public interface Visitor {
    void stretch(int from, int to);
  }

  private final int gram;
  private final int least;
  private final HashBits grams;

  /** A sieve that lets nothing pass yet. With more bits, less passes in vain. */
  public Sieve(int bits, int gram, int least) {
    this.gram = gram;
    this.least = least;
    this.grams = new HashBits(bits);
  }

  /** {@code hashAt} gives the hash of the gram at an offset. */
  static Sieve of(int patternLength, IntUnaryOperator hashAt, int gram, int least) {
    Sieve sieve = new Sieve(Math.max(4096, 32 * patternLength), gram, least);
    sieve.allow(0, patternLength, hashAt);
    return sieve;
  }

  /** Makes the grams within a stretch count as the pattern's. */
  public void allow(int from, int to, IntUnaryOperator hashAt) {
    for (int at = from; at + gram <= to; at++) {
      grams.add(hashAt.applyAsInt(at));
    }
  }

  /** Visits the longest such stretches in order. Two of them overlap by less than a gram. */
  public void sift(int length, IntUnaryOperator hashAt, Visitor visitor) {
    // The grams from start up to checked are known to be the pattern's.
    int checked = 0;
    for (int start = 0; start <= length - least; ) {
      int next = start + least - gram + 1;
      int at = next - 1;
      while (at >= checked && grams.has(hashAt.applyAsInt(at))) {
        at--;
      }
      if (at >= checked) {
        start = at + 1;
        checked = next;
        continue;
      }
      while (next + gram <= length && grams.has(hashAt.applyAsInt(next))) {
        next++;
      }
      visitor.stretch(start, next + gram - 1);
      start = next + 1;
      checked = start;
    }
  }
}
