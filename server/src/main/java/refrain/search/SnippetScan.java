package refrain.search;

import refrain.suffix.MatchingStatistics;
import refrain.suffix.PatternTree;

/**
 * Matching statistics by reading documents against the snippet's suffix tree, for those that no
 * suffix array speaks for. Lengths count characters. A place is a document's index in the high half
 * and a byte in the low half.
 */
final class SnippetScan {
  private static final int LONGEST_GRAM = 12;

  private final Corpus corpus;
  private final Cancellation cancellation;
  private final int least;
  private final int gram;
  private final PatternTree tree;
  private final Sieve sieve;
  private final MatchingStatistics statistics;

  SnippetScan(Corpus corpus, byte[] snippet, int least, Cancellation cancellation) {
    this.corpus = corpus;
    this.cancellation = cancellation;
    this.least = least;
    this.gram = Math.min(least, LONGEST_GRAM);
    this.tree = new PatternTree(Utf8.characters(snippet));
    this.sieve = Sieve.of(snippet.length, at -> ByteGrams.hash(snippet, at, gram), gram, least);
    this.statistics = new MatchingStatistics(tree);
  }

  MatchingStatistics statistics() {
    return statistics;
  }

  void read(int[] documents) {
    Parallel.forEach(
        documents.length,
        () -> {
          TextReader reader = corpus.reader();
          return task -> {
            cancellation.check();
            reader.read(corpus.documents().get(documents[task]));
            byte[] text = reader.text();
            int length = reader.length();
            sieve.sift(
                length,
                at -> ByteGrams.hash(text, at, gram),
                (from, to) -> match(documents[task], text, from, wholeUpTo(text, to, length)));
          };
        });
    statistics.finish();
  }

  private static int wholeUpTo(byte[] text, int to, int length) {
    return to == length ? to : Utf8.startOf(text, to);
  }

  private void match(int document, byte[] text, int from, int to) {
    int[] characters = new int[Math.max(0, to - from)];
    int[] offsets = new int[characters.length];
    int count = 0;
    for (int at = from; at < to; at++) {
      if (Utf8.startsCharacter(text[at])) {
        offsets[count] = at;
        characters[count++] = Utf8.characterAt(text, at);
      }
    }
    tree.match(
        characters,
        count,
        least,
        (start, length, node) ->
            statistics.add(node, length, (long) document << 32 | offsets[start]));
  }
}
