package refrain.search;

import java.util.Arrays;
import java.util.List;

/**
 * Jumps over text in which none of some strings can start, by Horspool's rule. It knows only which
 * bytes may stand at each of the first few offsets of a match, so it also stops at some places in
 * vain.
 */
final class Skipper {
  private static final int WIDEST = 32;

  /** For each byte, a bit for each offset at which it may stand. */
  private final long[] offsets = new long[256];

  private final int[] shifts = new int[256];

  /** No match is shorter. */
  private final int width;

  Skipper(List<int[]> strings, boolean ignoreCase) {
    int shortest = WIDEST;
    for (int[] string : strings) {
      shortest = Math.min(shortest, mark(string, ignoreCase));
    }
    width = shortest;
    Arrays.fill(shifts, width);
    for (int value = 0; value < shifts.length; value++) {
      long earlier = offsets[value] & ((1L << (width - 1)) - 1);
      if (earlier != 0) {
        shifts[value] = width - (Long.SIZE - Long.numberOfLeadingZeros(earlier));
      }
    }
  }

  /** Returns the least number of bytes that the marked part of the string can take. */
  private int mark(int[] string, boolean ignoreCase) {
    long starts = 1;
    for (int index = 0; index < string.length && (int) starts != 0; index++) {
      long ends = 0;
      for (byte[] spelling : CaseFold.spellings(string[index], ignoreCase)) {
        for (int offset = 0; offset < spelling.length; offset++) {
          offsets[spelling[offset] & 0xFF] |= starts << offset;
        }
        ends |= starts << spelling.length;
      }
      starts = ends;
    }
    return Long.numberOfTrailingZeros(starts);
  }

  /** The next start of a character at which a string may occur, or else {@code to}. */
  int next(byte[] text, int from, int to) {
    int last = width - 1;
    for (int end = from + last; end < to; end += shifts[text[end] & 0xFF]) {
      int offset = last;
      while ((offsets[text[end - last + offset] & 0xFF] >>> offset & 1) != 0) {
        if (offset-- == 0) {
          return end - last;
        }
      }
    }
    return to;
  }
}
