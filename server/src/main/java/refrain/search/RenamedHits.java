package refrain.search;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import refrain.lexer.Tokens;
import refrain.text.BadInput;
import refrain.text.Range;

/** The places that hold a snippet under any one-to-one renaming, any literals and any layout. */
final class RenamedHits implements Hits {
  private final Corpus corpus;
  private final CodeFiles files;
  private final int[] counts;
  private final TextReader pageReader;
  private long total;

  RenamedHits(Corpus corpus, String snippet, Cancellation cancellation) {
    this.corpus = corpus;
    this.files = new CodeFiles(corpus, Utf8.of(snippet), Integer.MAX_VALUE, cancellation);
    this.counts = new int[corpus.documents().size()];
    this.pageReader = corpus.reader();
    boolean isCode = files.patterns().isEmpty() && !snippet.isBlank();
    for (CodePattern pattern : files.patterns().values()) {
      isCode |= pattern.length() > 0;
    }
    if (!isCode) {
      throw new BadInput("the snippet holds no code; comments, imports and layout do not count");
    }
    files.forEach(
        corpus.knownCode()::rulesOut,
        (document, tokens, pattern, scratch) ->
            counts[document] = pattern.wholeMatches(tokens.symbols(), scratch).size());
    for (int count : counts) {
      total += count;
    }
  }

  @Override
  public long total() {
    return total;
  }

  @Override
  public int count(int document) {
    return counts[document];
  }

  @Override
  public List<Match> in(int document) {
    CodePattern pattern = Objects.requireNonNull(files.pattern(document));
    Tokens tokens = files.tokens(document, pageReader);
    Spans matches = pattern.wholeMatches(tokens.symbols(), new Shapes());
    Locator locator = Locator.of(corpus.documents().get(document), pageReader);
    return new AbstractList<>() {
      @Override
      public int size() {
        return matches.size();
      }

      @Override
      public Match get(int index) {
        Range range = tokens.range(matches.start(index), matches.end(index));
        return locator.match(range, pattern.renames(tokens, matches.start(index)));
      }
    };
  }
}
