package refrain.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import refrain.text.BadInput;

/**
 * Text within K edits of a pattern, where an edit adds, removes or replaces one character.
 *
 * <p>Reading on from the last match, take the first place where such a text ends. The match ends
 * there or at most K characters later: it is the text with the fewest edits, then the one nearest
 * to the pattern in length, then the one that ends first, then the longest.
 */
final class FuzzyPattern implements LineScanner.Pattern {
  static final int MAX_LENGTH = 1000;
  static final int MAX_EDITS = 32;

  private final String source;
  private final int[] pattern;
  private final int edits;
  private final boolean ignoreCase;
  private final boolean wholeWord;
  private final Cancellation cancellation;

  FuzzyPattern(Query query, Cancellation cancellation) {
    byte[] utf8 = Utf8.of(query.patterns().get(0));
    this.source = new String(utf8, UTF_8);
    this.pattern = Utf8.characters(utf8);
    this.edits = query.maxEdits();
    this.ignoreCase = query.ignoreCase();
    this.wholeWord = query.wholeWord();
    this.cancellation = cancellation;
    Query.requireAtMost(MAX_LENGTH, pattern.length, "a fuzzy pattern");
    if (edits >= pattern.length) {
      throw new BadInput(
          "the number of edits ("
              + edits
              + ") must be less than the length of the pattern ("
              + pattern.length
              + "), or everything would match");
    }
    if (edits < 0 || edits > MAX_EDITS) {
      throw new BadInput("the number of edits must be from 0 to " + MAX_EDITS + ", not " + edits);
    }
    for (int index = 0; ignoreCase && index < pattern.length; index++) {
      pattern[index] = CaseFold.of(pattern[index]);
    }
  }

  @Override
  public boolean crossesLines() {
    return source.indexOf('\n') >= 0;
  }

  /** K edits leave one of K + 1 pieces untouched. */
  @Override
  public List<Literals> required() {
    List<String> pieces = new ArrayList<>();
    for (int piece = 0; piece <= edits; piece++) {
      int start = piece * pattern.length / (edits + 1);
      int end = (piece + 1) * pattern.length / (edits + 1);
      pieces.add(new String(pattern, start, end - start));
    }
    return List.of(new Literals(pieces, ignoreCase, false));
  }

  @Override
  public void scan(byte[] text, int from, int to, Spans matches) {
    int[] column = new int[pattern.length + 1];
    for (int free = from, end; (end = firstEnd(text, free, to, column)) >= 0; ) {
      cancellation.check();
      Candidate best = bestEndingAt(text, free, end, column);
      for (int later = 0; later < edits && end < to && best.cost > 0; later++) {
        end += Utf8.width(text[end]);
        if (canEnd(text, end, to)) {
          Candidate other = bestEndingAt(text, free, end, column);
          best = other.cost < best.cost ? other : best;
        }
      }
      matches.add(best.start, best.end);
      free = best.end;
    }
  }

  /**
   * Sellers' table, a column at a time: the fewest edits between each prefix of the pattern and a
   * text that ends here. Only the rows that can still be within K are kept up (Ukkonen's cut-off).
   */
  private int firstEnd(byte[] text, int from, int to, int[] column) {
    int beyond = edits + 1;
    int first = canStart(text, from) ? 0 : beyond;
    for (int row = 0; row < column.length; row++) {
      column[row] = first + row;
    }
    int active = edits;
    for (int at = from; at < to; ) {
      int character = read(text, at);
      at += Utf8.width(text[at]);
      int diagonal = column[0];
      column[0] = canStart(text, at) ? 0 : diagonal + 1;
      active = Math.min(Math.max(active + 1, edits), pattern.length);
      for (int row = 1; row <= active; row++) {
        int replaced = pattern[row - 1] == character ? diagonal : diagonal + 1;
        diagonal = column[row];
        column[row] = Math.min(replaced, Math.min(diagonal, column[row - 1]) + 1);
      }
      while (active > 0 && column[active] > edits) {
        active--;
      }
      if (active == pattern.length && canEnd(text, at, to)) {
        return at;
      }
    }
    return -1;
  }

  /** The cost orders by edits, then by the difference in length. */
  private record Candidate(int start, int end, int cost) {}

  /** The same table from the end backwards, which gives the edits for each start. */
  private Candidate bestEndingAt(byte[] text, int from, int end, int[] column) {
    for (int row = 0; row < column.length; row++) {
      column[row] = row;
    }
    int bestStart = end;
    int bestCost = Integer.MAX_VALUE;
    for (int start = end, length = 1; start > from && length <= pattern.length + edits; length++) {
      start = Utf8.startOf(text, start - 1);
      int character = read(text, start);
      int diagonal = column[0]++;
      for (int row = 1; row < column.length; row++) {
        int replaced = pattern[pattern.length - row] == character ? diagonal : diagonal + 1;
        diagonal = column[row];
        column[row] = Math.min(replaced, Math.min(diagonal, column[row - 1]) + 1);
      }
      int cost = column[pattern.length] * (MAX_LENGTH + 1) + Math.abs(length - pattern.length);
      if (cost <= bestCost && canStart(text, start)) {
        bestStart = start;
        bestCost = cost;
      }
    }
    return new Candidate(bestStart, end, bestCost);
  }

  private int read(byte[] text, int at) {
    int character = Utf8.characterAt(text, at);
    return ignoreCase ? CaseFold.of(character) : character;
  }

  private boolean canStart(byte[] text, int at) {
    return !wholeWord || Words.canStart(text, at);
  }

  private boolean canEnd(byte[] text, int at, int to) {
    return !wholeWord || Words.canEnd(text, at, to);
  }
}
