package refrain.search;

import java.util.List;

/** The answer to a query. Its matches are counted at once, and described only when asked for. */
interface Hits {
  int NOT_COUNTED = -1;

  long total();

  /** The number of matches in a document of the corpus, or {@link #NOT_COUNTED}. */
  int count(int document);

  /** The matches in a document, to be taken in order. */
  List<Match> in(int document);
}
