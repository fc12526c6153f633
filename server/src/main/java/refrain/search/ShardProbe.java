package refrain.search;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Looks for stretches of one pattern in the visible documents of one shard. */
final class ShardProbe {
  private static final int FIRST_REACH = 256;
  private static final int MOST_GRAMS_CHECKED = 16;

  // Rough costs, in the time that it takes to scan a byte.
  private static final int SEARCH_COST = 2000;
  private static final int SUFFIX_COST = 2;
  private static final int HIDDEN_SUFFIX_COST = 16;
  private static final int FREE_COST = 100 * SEARCH_COST;

  private final ShardView view;
  private final SuffixReader suffixes;
  private final byte[] pattern;
  private final ByteBuffer patternView;
  private long cost;

  ShardProbe(ShardView view, byte[] pattern) {
    this.view = view;
    this.suffixes = new SuffixReader(view.shard());
    this.pattern = pattern;
    this.patternView = ByteBuffer.wrap(pattern);
  }

  ShardView view() {
    return view;
  }

  /** Whether it has cost more than a scan would have. Giving up then keeps the whole linear. */
  boolean isSpent() {
    return cost > FREE_COST + 2L * view.shard().length();
  }

  /** The start of a gram near the end of this stretch that the shard surely lacks, or -1. */
  int absentGram(int from, int to) {
    int last = to - GramFilter.GRAM;
    for (int at = last; at >= from && at > last - MOST_GRAMS_CHECKED; at--) {
      if (!view.shard().grams().mayHold(GramFilter.hash(patternView, at))) {
        return at;
      }
    }
    return -1;
  }

  /**
   * How many bytes from here on stand in the shard, if more than {@code known}, and else that. The
   * reach doubles, so that a long match in a hidden document costs little.
   */
  int longest(int from, int known) throws IOException {
    if (from + known >= pattern.length || absentGram(from, from + known + 1) >= 0) {
      return known;
    }
    int longest = known;
    int to;
    do {
      to = (int) Math.min(pattern.length, from + Math.max(FIRST_REACH, 4L * longest));
      cost += SEARCH_COST + to - from;
      int rank = suffixes.rankOf(pattern, from, to);
      longest = nearest(rank, 1, from, to, longest);
      longest = nearest(rank - 1, -1, from, to, longest);
    } while (from + longest == to && to < pattern.length);
    return longest;
  }

  /** Suffixes share less and less with the pattern the further they lie from its rank. */
  private int nearest(int first, int step, int from, int to, int known) throws IOException {
    for (int rank = first, passed = 1; rank >= 0 && rank < view.shard().length(); rank += step) {
      int suffix = suffixes.suffix(rank);
      if (view.shows(suffix)) {
        return Math.max(known, suffixes.shared(suffix, pattern, from, to));
      }
      cost += HIDDEN_SUFFIX_COST;
      if (Integer.bitCount(passed++) == 1 && suffixes.shared(suffix, pattern, from, to) <= known) {
        break;
      }
    }
    return known;
  }

  /** The least position in the shard's text at which this stretch stands, or -1. */
  int first(int from, int to) throws IOException {
    if (absentGram(from, to) >= 0) {
      return -1;
    }
    SuffixReader.Interval interval =
        suffixes.narrow(suffixes.all(), Arrays.copyOfRange(pattern, from, to));
    cost += SEARCH_COST + (long) SUFFIX_COST * interval.size();
    int[] first = {Integer.MAX_VALUE};
    suffixes.forEachSuffix(
        interval, suffix -> first[0] = suffix < first[0] && view.shows(suffix) ? suffix : first[0]);
    return first[0] == Integer.MAX_VALUE ? -1 : first[0];
  }
}
