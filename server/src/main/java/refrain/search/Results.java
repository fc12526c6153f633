package refrain.search;

import java.util.List;

/** The answer to a query, for one thread to read. */
public final class Results {
  private final Hits hits;
  private final int documents;
  private final Cancellation cancellation;

  /** Takes matches, and may fail as a writer does. */
  public interface Sink<E extends Exception> {
    void accept(Match match) throws E;
  }

  Results(Hits hits, int documents, Cancellation cancellation) {
    this.hits = hits;
    this.documents = documents;
    this.cancellation = cancellation;
  }

  public long total() {
    return hits.total();
  }

  /** Passes on some consecutive matches, in the order of paths and positions. */
  public <E extends Exception> void forEach(long offset, long limit, Sink<E> action) throws E {
    long skip = offset;
    long wanted = Math.min(limit, hits.total() - offset);
    for (int document = 0; document < documents && wanted > 0; document++) {
      int count = hits.count(document);
      if (count == Hits.NOT_COUNTED || count > skip) {
        cancellation.check();
        List<Match> matches = hits.in(document);
        count = matches.size();
        for (long index = skip; index < count && wanted > 0; index++, wanted--) {
          action.accept(matches.get((int) index));
        }
      }
      skip = Math.max(0, skip - count);
    }
  }
}
