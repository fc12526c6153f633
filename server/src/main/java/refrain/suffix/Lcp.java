package refrain.suffix;

/**
 * Longest common prefixes of neighbours in a suffix array, in linear time. Entry {@code rank} is
 * what the suffix of that rank shares with the one before it, and entry 0 is 0.
 */
public final class Lcp {
  private static final int NO_SEPARATOR = -1;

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

  /** In text order a common prefix shrinks by at most one a step, so no comparison starts anew. */
  private static int[] of(Symbols text, int[] suffixes, int separator) {
    int length = text.length();
    int[] byPosition = new int[length];
    for (int rank = 0; rank < length; rank++) {
      byPosition[suffixes[rank]] = rank == 0 ? length : suffixes[rank - 1];
    }
    int shared = 0;
    for (int at = 0; at < length; at++) {
      int neighbour = byPosition[at];
      int most = length - Math.max(at, neighbour);
      while (shared < most
          && text.at(at + shared) == text.at(neighbour + shared)
          && text.at(at + shared) != separator) {
        shared++;
      }
      byPosition[at] = shared;
      shared = Math.max(shared - 1, 0);
    }
    int[] byRank = new int[length];
    for (int rank = 0; rank < length; rank++) {
      byRank[rank] = byPosition[suffixes[rank]];
    }
    return byRank;
  }
}
