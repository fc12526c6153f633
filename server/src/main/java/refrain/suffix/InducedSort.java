package refrain.suffix;

import java.util.Arrays;

/**
 * SA-IS (Nong, Zhang and Chan), working inside the output array.
 *
 * <p>A suffix is <em>falling</em> if it is greater than the next one and <em>rising</em> otherwise.
 * A <em>valley</em> is a rising suffix after a falling one (LMS in the paper). The order of the
 * valleys gives the order of all suffixes in two passes. To order the valleys, the same two passes
 * sort the stretches between them, and the text of those stretches' ranks, at most half as long, is
 * sorted in turn.
 *
 * <p>No table says which suffixes rise. An entry is stored complemented when the pass that is
 * running must not go on to the suffix before it.
 */
final class InducedSort {
  private final Symbols text;
  private final int length;
  private final int[] suffixes;

  /** The suffixes that start with a symbol lie from its bound to the next. */
  private final int[] bounds;

  private final int[] free;

  InducedSort(Symbols text, int alphabetSize, int[] suffixes) {
    this.text = text;
    this.length = text.length();
    this.suffixes = suffixes;
    this.bounds = new int[alphabetSize + 1];
    this.free = new int[alphabetSize];
  }

  void sort() {
    if (length == 0) {
      return;
    }
    findBounds();
    long[] valleys = findValleys();
    seedInTextOrder(valleys);
    induceFalling(false);
    induceRising(false);
    int count = gatherValleys();
    int ranks = rankStretches(valleys, count);
    if (ranks < count) {
      sortValleys(valleys, count, ranks);
    }
    seedInSortedOrder(count);
    induceFalling(true);
    induceRising(true);
  }

  private void findBounds() {
    for (int at = 0; at < length; at++) {
      bounds[text.at(at) + 1]++;
    }
    for (int symbol = 1; symbol < bounds.length; symbol++) {
      bounds[symbol] += bounds[symbol - 1];
    }
  }

  /** One bit a position. It does not branch on the text, which no predictor could follow. */
  private long[] findValleys() {
    long[] valleys = new long[(length >> 6) + 1];
    int next = text.at(length - 1);
    int nextRises = 0;
    for (int at = length - 1; at > 0; at--) {
      int symbol = text.at(at - 1);
      int rises = (symbol - next - nextRises) >>> 31;
      valleys[at >> 6] |= (long) (nextRises & ~rises) << at;
      next = symbol;
      nextRises = rises;
    }
    return valleys;
  }

  /** The first valley after a position, or the length of the text. */
  private int valleyAfter(long[] valleys, int position) {
    int word = (position + 1) >> 6;
    long bits = valleys[word] & (-1L << (position + 1));
    while (bits == 0) {
      if (++word == valleys.length) {
        return length;
      }
      bits = valleys[word];
    }
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }

  private void seedInTextOrder(long[] valleys) {
    Arrays.fill(suffixes, 0, length, 0);
    System.arraycopy(bounds, 1, free, 0, free.length);
    for (int at = valleyAfter(valleys, 0); at < length; at = valleyAfter(valleys, at)) {
      suffixes[--free[text.at(at)]] = at;
    }
  }

  private void seedInSortedOrder(int count) {
    Arrays.fill(suffixes, count, length, 0);
    System.arraycopy(bounds, 1, free, 0, free.length);
    for (int rank = count - 1; rank >= 0; rank--) {
      int valley = suffixes[rank];
      suffixes[rank] = 0;
      suffixes[--free[text.at(valley)]] = valley;
    }
  }

  /** Unless {@code keep} is set, each pass erases the entries that it is done with. */
  private void induceFalling(boolean keep) {
    System.arraycopy(bounds, 0, free, 0, free.length);
    placeFalling(length - 1);
    int kept = keep ? -1 : 0;
    for (int rank = 0; rank < length; rank++) {
      int entry = suffixes[rank];
      if (entry > 0) {
        suffixes[rank] = ~entry & kept;
        placeFalling(entry - 1);
      } else if (entry < 0 || keep) {
        suffixes[rank] = ~entry;
      }
    }
  }

  private void placeFalling(int suffix) {
    int symbol = text.at(suffix);
    int previousRises = (text.at(Math.max(suffix - 1, 0)) - symbol) >> 31;
    suffixes[free[symbol]++] = suffix ^ previousRises;
  }

  private void induceRising(boolean keep) {
    System.arraycopy(bounds, 1, free, 0, free.length);
    for (int rank = length - 1; rank >= 0; rank--) {
      int entry = suffixes[rank];
      if (entry > 0) {
        placeRising(entry - 1);
      } else if (entry < 0 && keep) {
        suffixes[rank] = ~entry;
      }
    }
  }

  private void placeRising(int suffix) {
    int symbol = text.at(suffix);
    int previousFalls = (symbol - text.at(Math.max(suffix - 1, 0))) >> 31;
    suffixes[--free[symbol]] = suffix ^ previousFalls;
  }

  /** Moves the valleys, which the first two passes left complemented, to the front. */
  private int gatherValleys() {
    int count = 0;
    for (int rank = 0; rank < length; rank++) {
      int entry = suffixes[rank];
      suffixes[count] = ~entry;
      count += entry >>> 31;
    }
    return count;
  }

  /**
   * Ranks the stretches from 1, equal ones alike. Valleys are never neighbours, so half a valley's
   * position is a slot of its own behind the sorted ones.
   */
  private int rankStretches(long[] valleys, int count) {
    Arrays.fill(suffixes, count, length, 0);
    int ranks = 0;
    int previous = 0;
    int previousSpan = 0;
    for (int index = 0; index < count; index++) {
      int valley = suffixes[index];
      int end = valleyAfter(valleys, valley);
      // The last stretch runs into the end of the text, and so equals no other.
      int span = end == length ? 0 : end - valley + 1;
      if (span == 0 || span != previousSpan || !equal(valley, previous, span)) {
        ranks++;
      }
      suffixes[count + (valley >> 1)] = ranks;
      previous = valley;
      previousSpan = span;
    }
    return ranks;
  }

  private boolean equal(int first, int second, int span) {
    for (int step = 0; step < span; step++) {
      if (text.at(first + step) != text.at(second + step)) {
        return false;
      }
    }
    return true;
  }

  private void sortValleys(long[] valleys, int count, int ranks) {
    int slot = count;
    for (int at = count; slot < 2 * count; at++) {
      int rank = suffixes[at];
      suffixes[slot] = rank - 1;
      slot += -rank >>> 31;
    }
    new InducedSort(Symbols.of(suffixes, count, count), ranks, suffixes).sort();
    slot = count;
    for (int at = valleyAfter(valleys, 0); at < length; at = valleyAfter(valleys, at)) {
      suffixes[slot++] = at;
    }
    for (int rank = 0; rank < count; rank++) {
      suffixes[rank] = suffixes[count + suffixes[rank]];
    }
  }
}
