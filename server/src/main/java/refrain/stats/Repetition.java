package refrain.stats;

import java.util.List;
import org.jspecify.annotations.Nullable;
import refrain.suffix.IntList;
import refrain.suffix.Lcp;
import refrain.suffix.SuffixArray;
import refrain.workspace.SourceFile;

/**
 * What a suffix array tells of some files' tokens, in linear time. It needs 16 bytes a token while
 * it is built, and keeps none of them.
 *
 * <p>The Ziv-Lempel factorization reads the files in order and cuts them into phrases. Each is the
 * longest sequence that has also started at an earlier place, or else one token never seen before.
 */
public final class Repetition {
  /** Shorter phrases are the idiom of the language, and count as new. */
  public static final int SHORTEST_OLD_PHRASE = 20;

  final List<SourceFile> files;

  /** For each file. */
  final int[] phrases;

  final int[] newTokens;

  final long distinctSequences;
  final @Nullable Repeat longestRepeat;

  private Repetition(List<SourceFile> files, int shortestOldPhrase) {
    this.files = files;
    phrases = new int[files.size()];
    newTokens = new int[files.size()];
    var text = new TokenText(files);
    int[] suffixes = SuffixArray.of(text.letters, text.alphabetSize);
    int[] shared = Lcp.of(text.letters, suffixes, TokenText.SEPARATOR);
    distinctSequences = countSequences(text.letters, shared);
    longestRepeat = findLongestRepeat(text, suffixes, shared);
    factorize(text, longestEarlierMatches(suffixes, shared), shortestOldPhrase);
  }

  /** The files are read in the order given. */
  public static Repetition of(List<SourceFile> files) {
    return of(files, SHORTEST_OLD_PHRASE);
  }

  static Repetition of(List<SourceFile> files, int shortestOldPhrase) {
    return new Repetition(files, shortestOldPhrase);
  }

  /**
   * Each prefix of each suffix is a sequence, and is new unless the suffix before it has it too.
   */
  private static long countSequences(int[] letters, int[] shared) {
    long count = 0;
    int sinceSeparator = 0;
    for (int at = 0; at < letters.length; at++) {
      sinceSeparator = letters[at] == TokenText.SEPARATOR ? 0 : sinceSeparator + 1;
      count += sinceSeparator - shared[at];
    }
    return count;
  }

  /**
   * Visits the ranges of suffixes with a common prefix, innermost first. The first and the last
   * place of a range hold that prefix twice without overlap, as far as they lie apart.
   */
  private static @Nullable Repeat findLongestRepeat(TokenText text, int[] suffixes, int[] shared) {
    var depths = new IntList();
    var firsts = new IntList();
    var lasts = new IntList();
    int bestLength = 0;
    int bestFirst = 0;
    int bestLast = 0;
    for (int rank = 0; rank < suffixes.length; rank++) {
      int next = rank + 1 < suffixes.length ? shared[rank + 1] : 0;
      int first = suffixes[rank];
      int last = first;
      while (!depths.isEmpty() && depths.get(depths.size() - 1) >= next) {
        first = Math.min(first, firsts.pop());
        last = Math.max(last, lasts.pop());
        int length = Math.min(depths.pop(), last - first);
        if (length > bestLength || (length == bestLength && first < bestFirst)) {
          bestLength = length;
          bestFirst = first;
          bestLast = last;
        }
      }
      if (next > 0 && next >= bestLength) {
        depths.add(next);
        firsts.add(first);
        lasts.add(last);
      }
    }
    return bestLength == 0
        ? null
        : new Repeat(text.copyAt(bestFirst, bestLength), text.copyAt(bestLast, bestLength));
  }

  /**
   * For each place, the longest match with an earlier one. Of all earlier suffixes, the best is the
   * nearest in sorted order on either side. The stack holds rising places, each with what it shares
   * with the one below it.
   */
  private static int[] longestEarlierMatches(int[] suffixes, int[] shared) {
    int[] matches = new int[suffixes.length];
    var places = new IntList();
    var withBelow = new IntList();
    for (int rank = 0; rank <= suffixes.length; rank++) {
      int place = rank < suffixes.length ? suffixes[rank] : -1;
      int common = rank < suffixes.length ? shared[rank] : 0;
      while (!places.isEmpty() && places.get(places.size() - 1) > place) {
        int below = withBelow.pop();
        matches[places.pop()] = Math.max(below, common);
        common = Math.min(below, common);
      }
      places.add(place);
      withBelow.add(common);
    }
    return matches;
  }

  private void factorize(TokenText text, int[] matches, int shortestOldPhrase) {
    for (int file = 0; file < files.size(); file++) {
      int at = text.start(file);
      while (at < text.start(file + 1)) {
        int length = Math.max(1, matches[at]);
        if (text.letters[at] != TokenText.SEPARATOR) {
          phrases[file]++;
          newTokens[file] += matches[at] < shortestOldPhrase ? length : 0;
        }
        at += length;
      }
    }
  }
}
