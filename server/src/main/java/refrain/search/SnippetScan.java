package refrain.search;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import refrain.suffix.MatchingStatistics;
import refrain.suffix.PatternTree;

/**
 * Matching statistics by reading documents against the snippet's suffix tree, for those that no
 * suffix array speaks for. Lengths count characters. A place is a document's index in the high half
 * and a byte in the low half.
 */
final class SnippetScan {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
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
    this.sieve = new Sieve(snippet.length, at -> hash(snippet, at), gram, least);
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
                at -> hash(text, at),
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

  private int hash(byte[] text, int at) {
    long hash = 0;
    if (gram >= Long.BYTES) {
      hash = (long) EIGHT_BYTES.get(text, at) * 0xBF58476D1CE4E5B9L;
      hash ^= hash >>> 29 ^ (long) EIGHT_BYTES.get(text, at + gram - Long.BYTES);
    } else {
      for (int offset = 0; offset < gram; offset++) {
        hash = hash << 8 | (text[at + offset] & 0xFF);
      }
    }
    return (int) (hash * 0x9E3779B97F4A7C15L >>> 32);
  }
}
