package refrain.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import refrain.search.LongestMatches.Found;

/** Places matches that come in any order, in one pass over each document. */
final class Places {
  private Places() {}

  static List<Place> of(List<Found> found, IntFunction<Function<Found, Place>> openDocument) {
    Integer[] order = new Integer[found.size()];
    Arrays.setAll(order, index -> index);
    Arrays.sort(
        order,
        Comparator.comparing(
            found::get, Comparator.comparingInt(Found::document).thenComparingInt(Found::from)));
    Place[] places = new Place[order.length];
    for (int next = 0; next < order.length; ) {
      int document = found.get(order[next]).document();
      Function<Found, Place> placer = openDocument.apply(document);
      for (; next < order.length && found.get(order[next]).document() == document; next++) {
        places[order[next]] = placer.apply(found.get(order[next]));
      }
    }
    return List.of(places);
  }
}
