package refrain.search;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import refrain.lexer.Tokens;
import refrain.suffix.MatchingStatistics;
import refrain.text.BadInput;

/** The longest matches of a snippet under any names, in whichever language gives the longest. */
final class RenamedMatches implements LongestMatches {
  private final Corpus corpus;
  private final CodeFiles files;

  /** By byte of the snippet. */
  private final @Nullable Found[] longest;

  RenamedMatches(
      Corpus corpus, byte[] snippet, int least, int leastTokens, Cancellation cancellation) {
    this.corpus = corpus;
    this.files = new CodeFiles(corpus, snippet, leastTokens, cancellation);
    this.longest = new Found[snippet.length];
    IdentityHashMap<CodePattern, MatchingStatistics> statistics = new IdentityHashMap<>();
    for (CodePattern pattern : files.patterns().values()) {
      statistics.put(pattern, new MatchingStatistics(pattern.tree()));
    }
    files.forEach(
        file -> false,
        (document, tokens, pattern, scratch) -> {
          MatchingStatistics own = Objects.requireNonNull(statistics.get(pattern));
          pattern.match(
              tokens.symbols(),
              scratch,
              (start, length, node) -> own.add(node, length, (long) document << 32 | start));
        });
    statistics.forEach((pattern, own) -> note(pattern, own, snippet, least));
  }

  private void note(CodePattern pattern, MatchingStatistics statistics, byte[] snippet, int least) {
    statistics.finish();
    CodeSnippet code = pattern.snippet();
    // From each token on, where the first that has any text starts.
    int[] next = new int[pattern.length() + 1];
    next[pattern.length()] = snippet.length;
    int[] offsets = Utf8.offsets(snippet);
    for (int token = pattern.length() - 1; token >= 0; token--) {
      boolean hasText = code.start(token) < code.end(token);
      next[token] = hasText ? code.start(token) : next[token + 1];
      int length = statistics.length(token);
      if (hasText
          && length >= pattern.least()
          && characters(offsets, code.start(token), code.end(token + length - 1)) >= least) {
        long place = statistics.place(token);
        keepBetter(
            token == 0 ? 0 : code.start(token),
            new Found(
                next[token + length], (int) (place >> 32), (int) place, (int) place + length));
      }
    }
  }

  private static int characters(int[] offsets, int from, int to) {
    return Arrays.binarySearch(offsets, to) - Arrays.binarySearch(offsets, from);
  }

  private void keepBetter(int start, Found found) {
    Found old = longest[start];
    if (old == null
        || found.end() > old.end()
        || (found.end() == old.end() && found.document() < old.document())) {
      longest[start] = found;
    }
  }

  @Override
  public @Nullable Found at(int start) {
    return longest[start];
  }

  @Override
  public List<Place> places(List<Found> found) {
    TextReader reader = corpus.reader();
    return Places.of(
        found,
        document -> {
          Path path = corpus.documents().get(document).path();
          Tokens tokens = files.tokens(document, reader);
          return match -> {
            if (match.to() > tokens.count()) {
              throw new BadInput(path + " changed while it was being read; try again");
            }
            return new Place(path, tokens.range(match.from(), match.to()));
          };
        });
  }
}
