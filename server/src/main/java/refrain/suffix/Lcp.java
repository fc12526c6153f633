package refrain.suffix;

import java.util.stream.IntStream;

/**
 * Longest common prefixes of neighbours in a suffix array, in linear time. Entry {@code rank} is
 * what the suffix of that rank shares with the one before it, and entry 0 is 0.
 */
public final class Lcp {
  private static final int NO_SEPARATOR = -1;
  private static final int PARTS = 8;
  private static final int LONG_TEXT = 1 << 20;

  private Lcp() {}

  public static int[] of(int[] text, int[] suffixes) {
    return of(text, suffixes, NO_SEPARATOR);
  }

  /** For documents joined by a separator: no common prefix includes that symbol. */
  public static int[] of(int[] text, int[] suffixes, int separator) {
    return of(Symbols.of(text, 0, text.length), suffixes, separator);
  }

  /** The same for unsigned bytes. */
  public static int[] of(byte[] text, int[] suffixes, int separator) {
    return of(Symbols.of(text, text.length), suffixes, separator);
  }

  /** Each pass jumps about in memory, so a long text is shared out among the cores. */
  private static int[] of(Symbols text, int[] suffixes, int separator) {
    int length = text.length();
    int[] byPosition = new int[length];
    inParts(
        length,
        (from, to) -> {
          for (int rank = from; rank < to; rank++) {
            byPosition[suffixes[rank]] = rank == 0 ? length : suffixes[rank - 1];
          }
        });
    inParts(length, (from, to) -> compare(text, separator, byPosition, from, to));
    int[] byRank = new int[length];
    inParts(
        length,
        (from, to) -> {
          for (int rank = from; rank < to; rank++) {
            byRank[rank] = byPosition[suffixes[rank]];
          }
        });
    return byRank;
  }

  /**
   * Replaces each suffix's neighbour by what they share. In text order that shrinks by at most one
   * a step, so only the first comparison starts anew.
   */
  private static void compare(Symbols text, int separator, int[] byPosition, int from, int to) {
    int shared = 0;
    for (int at = from; at < to; at++) {
      int neighbour = byPosition[at];
      int most = text.length() - Math.max(at, neighbour);
      while (shared < most
          && text.at(at + shared) == text.at(neighbour + shared)
          && text.at(at + shared) != separator) {
        shared++;
      }
      byPosition[at] = shared;
      shared = Math.max(shared - 1, 0);
    }
  }

  private interface Pass {
    void run(int from, int to);
  }

  private static void inParts(int length, Pass pass) {
    IntStream parts = IntStream.range(0, PARTS);
    (length < LONG_TEXT ? parts : parts.parallel())
        .forEach(
            part ->
                pass.run(
                    (int) ((long) length * part / PARTS), (int) (length * (part + 1L) / PARTS)));
  }
}
