package refrain.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A snippet's matching statistics against a corpus, worked out as they are asked for. */
public interface LongestMatches {
  /**
   * The snippet up to byte {@code end} stands in a document of the corpus, and nowhere before. The
   * last three numbers are for {@link #places}.
   */
  record Found(int end, int document, int from, int to) {}

  /**
   * The snippet is in the form of {@link Utf8}. No match has fewer than {@code least} characters.
   */
  static LongestMatches exact(Corpus corpus, byte[] snippet, int least, BooleanSupplier cancelled) {
    return new ExactMatches(corpus, snippet, least, new Cancellation(cancelled));
  }

  /**
   * Under any names. A match has at least {@code leastTokens} tokens too, or all of the snippet's.
   * It takes in the layout and comments after it, and at the start of the snippet those before it.
   */
  static LongestMatches renamed(
      Corpus corpus, byte[] snippet, int least, int leastTokens, BooleanSupplier cancelled) {
    return new RenamedMatches(corpus, snippet, least, leastTokens, new Cancellation(cancelled));
  }

  /** The longest match from the character that starts at this byte. Ask in ascending order. */
  @Nullable Found at(int start);

  /** Where these matches lie, in the same order. */
  List<Place> places(List<Found> found);
}
