package refrain.query;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import refrain.search.Utf8;
import refrain.suffix.Lcp;
import refrain.suffix.SuffixArray;

/**
 * The longest string of characters that enough of some texts share, and the byte at which it first
 * starts in each. It is the deepest node of their generalized suffix tree with leaves from enough
 * texts. The tree is held as a suffix array and its common prefixes, in a fifth of the room: a node
 * is a row of neighbouring suffixes, and its depth is the least that two neighbours in it share.
 */
record SharedText(int length, int[] starts) {
  static final int ABSENT = -1;

  /** Guesses at the length. One that holds leaves only a small part of the texts to be sorted. */
  private static final int[] GUESSES = {256, 40, 18, 8};

  private static final int SEPARATOR = 0;
  private static final int BYTE_VALUES = 256;

  static SharedText longest(List<byte[]> texts, int quorum, BooleanSupplier cancelled) {
    List<Stretch> whole = Stretch.whole(texts);
    for (int guess : GUESSES) {
      List<Stretch> shared = Stretch.shared(texts, guess);
      if (Stretch.bytes(shared) > Stretch.bytes(whole) / 2) {
        break;
      }
      SharedText found = within(shared, texts, quorum, cancelled);
      if (found.length >= guess) {
        return found;
      }
    }
    return within(whole, texts, quorum, cancelled);
  }

  private static SharedText within(
      List<Stretch> stretches, List<byte[]> texts, int quorum, BooleanSupplier cancelled) {
    Tree tree = Tree.of(stretches, texts, cancelled);
    int length = tree.deepest(quorum);
    int[] starts = new int[texts.size()];
    Arrays.fill(starts, ABSENT);
    if (length > 0) {
      int first = tree.firstRow(length, quorum);
      for (int rank = first; rank == first || tree.continuesRow(rank, length); rank++) {
        int text = tree.textAt(rank);
        int start = tree.suffixes[rank];
        starts[text] = starts[text] == ABSENT ? start : Math.min(start, starts[text]);
      }
    }
    for (int text = 0; text < starts.length; text++) {
      if (starts[text] != ABSENT) {
        int stretch = tree.stretchAt(starts[text]);
        int characters = starts[text] - tree.bounds[stretch];
        starts[text] = Utf8.skip(texts.get(text), stretches.get(stretch).from(), characters);
      }
    }
    return new SharedText(length, starts);
  }

  /** {@code bounds} has the start of each stretch once they are joined by separators. */
  private record Tree(
      int textCount, List<Stretch> stretches, int[] bounds, int[] suffixes, int[] shared) {
    /** Characters are numbered as they turn up, so that most texts sort as bytes. */
    static Tree of(List<Stretch> stretches, List<byte[]> texts, BooleanSupplier cancelled) {
      int[] symbols = new int[Character.MAX_CODE_POINT + 1];
      int[] bounds = new int[stretches.size() + 1];
      int alphabet = SEPARATOR + 1;
      for (int index = 0; index < stretches.size(); index++) {
        Stretch stretch = stretches.get(index);
        byte[] text = texts.get(stretch.text());
        int count = 0;
        for (int at = stretch.from(); at < stretch.to(); at += Utf8.width(text[at]), count++) {
          int character = Utf8.characterAt(text, at);
          symbols[character] = symbols[character] == 0 ? alphabet++ : symbols[character];
        }
        bounds[index + 1] = bounds[index] + count + 1;
      }
      boolean isNarrow = alphabet <= BYTE_VALUES;
      byte[] narrow = new byte[isNarrow ? bounds[stretches.size()] : 0];
      int[] wide = new int[isNarrow ? 0 : bounds[stretches.size()]];
      for (int index = 0; index < stretches.size(); index++) {
        Stretch stretch = stretches.get(index);
        byte[] text = texts.get(stretch.text());
        int to = bounds[index];
        for (int at = stretch.from(); at < stretch.to(); at += Utf8.width(text[at])) {
          if (isNarrow) {
            narrow[to++] = (byte) symbols[Utf8.characterAt(text, at)];
          } else {
            wide[to++] = symbols[Utf8.characterAt(text, at)];
          }
        }
      }
      int[] suffixes = isNarrow ? SuffixArray.of(narrow) : SuffixArray.of(wide, alphabet);
      if (cancelled.getAsBoolean()) {
        throw new CancellationException("the comparison was cancelled");
      }
      int[] shared =
          isNarrow ? Lcp.of(narrow, suffixes, SEPARATOR) : Lcp.of(wide, suffixes, SEPARATOR);
      return new Tree(texts.size(), stretches, bounds, suffixes, shared);
    }

    int stretchAt(int position) {
      int found = Arrays.binarySearch(bounds, position);
      return found >= 0 ? found : ~found - 1;
    }

    int textAt(int rank) {
      return stretches.get(stretchAt(suffixes[rank])).text();
    }

    boolean continuesRow(int rank, int length) {
      return rank < shared.length && shared[rank] >= length;
    }

    /**
     * Looks only at rows deeper than the best so far. In one, a window slides that is as short as
     * it can be with enough texts; {@code minima} has its ranks that share less than all after
     * them.
     */
    int deepest(int quorum) {
      int[] counts = new int[textCount];
      int[] minima = new int[64];
      int head = 0;
      int tail = 0;
      int best = 0;
      for (int low = 0, high = 0, texts = 0; high < suffixes.length; high++) {
        if (shared[high] <= best) {
          for (; low < high; low++) {
            counts[textAt(low)] = 0;
          }
          texts = 0;
          head = 0;
          tail = 0;
          if (!continuesRow(high + 1, best + 1)) {
            low++;
            continue;
          }
        }
        if (low < high) {
          while (tail > head && shared[minima[tail - 1]] >= shared[high]) {
            tail--;
          }
          minima = tail == minima.length ? Arrays.copyOf(minima, 2 * tail) : minima;
          minima[tail++] = high;
        }
        texts += counts[textAt(high)]++ == 0 ? 1 : 0;
        while (texts >= quorum) {
          best = Math.max(best, shared[minima[head]]);
          texts -= --counts[textAt(low++)] == 0 ? 1 : 0;
          head += minima[head] == low ? 1 : 0;
        }
      }
      return best;
    }

    /**
     * Of the rows of this depth with enough texts, the one whose string comes first in the texts.
     */
    int firstRow(int length, int quorum) {
      int[] lastRow = new int[textCount];
      Arrays.fill(lastRow, ABSENT);
      int bestRow = 0;
      int bestStart = Integer.MAX_VALUE;
      for (int row = 0, end; row < suffixes.length; row = end) {
        end = row + 1;
        while (continuesRow(end, length)) {
          end++;
        }
        int texts = 0;
        int start = Integer.MAX_VALUE;
        for (int rank = row; rank < end && end - row >= quorum; rank++) {
          texts += lastRow[textAt(rank)] == row ? 0 : 1;
          lastRow[textAt(rank)] = row;
          start = Math.min(start, suffixes[rank]);
        }
        if (texts >= quorum && start < bestStart) {
          bestRow = row;
          bestStart = start;
        }
      }
      return bestRow;
    }
  }
}
