package refrain.suffix;

import java.util.Arrays;

/**
 * Turns what a {@link PatternTree} says of texts around: for each place of the pattern, the longest
 * stretch from there that some text holds, and the least place that holds it. A place in the texts
 * is a number of the caller's choice.
 */
public final class MatchingStatistics {
  private static final long NOWHERE = Long.MAX_VALUE;

  private final PatternTree tree;

  /** By node: the longest match that ended on the edge into it, and the least place of those. */
  private final int[] longest;

  private final long[] placeOfLongest;

  /** By node: the least place of any match that ended on that edge. */
  private final long[] firstPlace;

  public MatchingStatistics(PatternTree tree) {
    this.tree = tree;
    longest = new int[tree.size()];
    placeOfLongest = new long[tree.size()];
    firstPlace = new long[tree.size()];
    Arrays.fill(firstPlace, NOWHERE);
  }

  /** Notes a match that the tree has reported, in any order and from any thread. */
  public synchronized void add(int node, int length, long place) {
    if (length > longest[node] || (length == longest[node] && place < placeOfLongest[node])) {
      longest[node] = length;
      placeOfLongest[node] = place;
    }
    firstPlace[node] = Math.min(firstPlace[node], place);
  }

  /**
   * To be called before reading the results. A match also matches the nodes above it, and a suffix
   * of the pattern takes the deepest match on its way from the root.
   */
  public void finish() {
    for (int node = tree.size() - 1; node > 0; node--) {
      if (firstPlace[node] != NOWHERE) {
        add(tree.parent(node), tree.depth(tree.parent(node)), firstPlace[node]);
      }
    }
    for (int node = 1; node < tree.size(); node++) {
      if (longest[node] <= tree.depth(tree.parent(node))) {
        longest[node] = longest[tree.parent(node)];
        placeOfLongest[node] = placeOfLongest[tree.parent(node)];
      }
    }
  }

  public int length(int start) {
    return longest[tree.leaf(start)];
  }

  /** Meaningful only where the length is not 0. */
  public long place(int start) {
    return placeOfLongest[tree.leaf(start)];
  }
}
