package refrain.drift;

import static refrain.drift.Outline.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import refrain.lexer.Symbol;

/**
 * Pairs the segments of two stretches that have the same shape, in order.
 *
 * <p>A small problem is solved exactly. A large one is first cut at segments that occur once on
 * each side, as a patience diff does. What is still too large then stays unpaired.
 */
final class SegmentDiff {
  private static final long SMALL_CELLS = 10_000;
  private static final long LARGEST_CELLS = 500_000;
  private static final int MOST_CUTTING_ROUNDS = 4;
  private static final int FARTHEST_SLIDE = 32;

  private final Segments left;
  private final Segments right;
  private final int[] partners;

  private SegmentDiff(Segments left, Segments right) {
    this.left = left;
    this.right = right;
    partners = new int[left.count()];
    Arrays.fill(partners, NONE);
  }

  /** For each token on the left, counted from the first, its partner on the right or NONE. */
  static int[] pairTokens(Segments left, Segments right) {
    var diff = new SegmentDiff(left, right);
    diff.pair(0, left.count(), 0, right.count(), 0);
    int[] backward = inverse(diff.partners, right.count());
    slide(right, backward);
    int[] forward = inverse(backward, left.count());
    slide(left, forward);
    int first = left.start(0);
    int[] tokens = new int[left.start(left.count()) - first];
    for (int segment = 0; segment < left.count(); segment++) {
      for (int i = 0; i < left.length(segment); i++) {
        tokens[left.start(segment) - first + i] =
            forward[segment] == NONE ? NONE : right.start(forward[segment]) + i;
      }
    }
    return tokens;
  }

  private void pair(int leftFrom, int leftTo, int rightFrom, int rightTo, int round) {
    while (leftFrom < leftTo && rightFrom < rightTo && areEqual(leftFrom, rightFrom)) {
      partners[leftFrom++] = rightFrom++;
    }
    while (leftFrom < leftTo && rightFrom < rightTo && areEqual(leftTo - 1, rightTo - 1)) {
      partners[--leftTo] = --rightTo;
    }
    long cells = (long) (leftTo - leftFrom) * (rightTo - rightFrom);
    int[] anchors = {};
    if (cells > SMALL_CELLS && round < MOST_CUTTING_ROUNDS) {
      anchors = pairUnique(left.exact, leftFrom, leftTo, right.exact, rightFrom, rightTo);
      if (anchors.length == 0) {
        anchors = pairUnique(left.shapes, leftFrom, leftTo, right.shapes, rightFrom, rightTo);
      }
    }
    for (int anchor : anchors) {
      pair(leftFrom, anchor, rightFrom, partners[anchor], round + 1);
      leftFrom = anchor + 1;
      rightFrom = partners[anchor] + 1;
    }
    if (anchors.length > 0) {
      pair(leftFrom, leftTo, rightFrom, rightTo, round + 1);
    } else if (cells > 0 && cells <= LARGEST_CELLS) {
      BestPairs.find(leftFrom, leftTo, rightFrom, rightTo, this::likeness, partners);
    }
  }

  private boolean areEqual(int one, int other) {
    return left.exact[one] == right.exact[other];
  }

  private int likeness(int one, int other) {
    if (left.shapes[one] != right.shapes[other]) {
      return 0;
    }
    int likeness = 0;
    for (int i = 0; i < left.length(one); i++) {
      int symbol = Segments.spelled(left.symbols[left.start(one) + i]);
      likeness += symbol == Segments.spelled(right.symbols[right.start(other) + i]) ? 3 : 1;
    }
    return likeness;
  }

  /** Pairs the longest ordered row of hashes that each side has once. Returns their left places. */
  private int[] pairUnique(
      long[] leftHashes, int leftFrom, int leftTo, long[] rightHashes, int rightFrom, int rightTo) {
    Map<Long, Integer> onLeft = onlyPlaces(leftHashes, leftFrom, leftTo);
    Map<Long, Integer> onRight = onlyPlaces(rightHashes, rightFrom, rightTo);
    int size = leftTo - leftFrom;
    int[] targets = new int[size];
    int[] previous = new int[size];
    // Of the rows with k + 1 pairs, the one that ends lowest ends at lasts[k], paired with lows[k].
    int[] lasts = new int[size];
    int[] lows = new int[size];
    int longest = 0;
    for (int i = 0; i < size; i++) {
      long hash = leftHashes[leftFrom + i];
      targets[i] =
          onLeft.getOrDefault(hash, NONE) == NONE ? NONE : onRight.getOrDefault(hash, NONE);
      if (targets[i] != NONE) {
        int k = -Arrays.binarySearch(lows, 0, longest, targets[i]) - 1;
        previous[i] = k == 0 ? NONE : lasts[k - 1];
        lasts[k] = i;
        lows[k] = targets[i];
        longest = Math.max(longest, k + 1);
      }
    }
    int[] anchors = new int[longest];
    for (int i = longest == 0 ? NONE : lasts[longest - 1]; i != NONE; i = previous[i]) {
      anchors[--longest] = leftFrom + i;
      partners[leftFrom + i] = targets[i];
    }
    return anchors;
  }

  private static Map<Long, Integer> onlyPlaces(long[] hashes, int from, int to) {
    var places = new HashMap<Long, Integer>();
    for (int segment = from; segment < to; segment++) {
      if (places.put(hashes[segment], segment) != null) {
        places.put(hashes[segment], NONE);
      }
    }
    return places;
  }

  /**
   * An unpaired row that begins or ends as its neighbours do could lie in several places. Moves
   * each to one where it is made of whole statements.
   */
  private static void slide(Segments side, int[] partners) {
    for (int from = 0; from < partners.length; from++) {
      int to = from;
      while (to < partners.length && partners[to] == NONE) {
        to++;
      }
      if (to > from && !isWhole(side, from, to) && !slide(side, partners, from, to, -1)) {
        slide(side, partners, from, to, 1);
      }
      from = to;
    }
  }

  private static boolean slide(Segments side, int[] partners, int from, int to, int step) {
    int length = to - from;
    int first = step < 0 ? from - 1 : to;
    for (int moved = 1; moved <= Math.min(length, FARTHEST_SLIDE); moved++) {
      int outside = first + step * (moved - 1);
      if (outside < 0
          || outside == partners.length
          || partners[outside] == NONE
          || side.exact[outside] != side.exact[outside - step * length]) {
        break;
      }
      if (isWhole(side, from + step * moved, to + step * moved)) {
        for (int at = first; at != outside + step; at += step) {
          partners[at - step * length] = partners[at];
          partners[at] = NONE;
        }
        return true;
      }
    }
    return false;
  }

  private static boolean isWhole(Segments side, int from, int to) {
    int depth = 0;
    for (int segment = from; segment < to && depth >= 0; segment++) {
      depth += Symbol.role(side.symbols[side.start(segment)]) != 0 ? 1 : 0;
      depth -= Symbol.closes(side.symbols[side.start(segment + 1) - 1]) ? 1 : 0;
    }
    return depth == 0 && Symbol.role(side.symbols[side.start(to - 1)]) != Symbol.PREFIX;
  }

  private static int[] inverse(int[] partners, int size) {
    int[] inverse = new int[size];
    Arrays.fill(inverse, NONE);
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] != NONE) {
        inverse[partners[i]] = i;
      }
    }
    return inverse;
  }
}
