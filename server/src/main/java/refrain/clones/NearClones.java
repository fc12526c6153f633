package refrain.clones;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import refrain.text.Range;

/** Joins near pairs that share a copy into one clone. */
final class NearClones {
  /**
   * How the copies line up: each but the first was reached from another through one pair.
   *
   * @param links for each copy that pair; for the first, the pair that leads to the second
   */
  private record Links(Copy first, Map<Copy, NearPair> links) implements Clone.Resemblance {
    @Override
    public double similarity() {
      double least = 1;
      for (NearPair link : links.values()) {
        least = Math.min(least, link.similarity());
      }
      return least;
    }

    @Override
    public List<Range> differences(Copy copy) {
      List<Range> ranges = new ArrayList<>();
      for (Copy difference : link(copy).onlyIn(copy)) {
        ranges.add(difference.range());
      }
      return ranges;
    }

    @Override
    public Map<String, String> renames(Copy from, Copy to) {
      return compose(namesInFirst(from), invert(namesInFirst(to)));
    }

    private Map<String, String> namesInFirst(Copy copy) {
      Map<String, String> names = Map.of();
      for (Copy at = copy; !at.equals(first); at = link(at).other(at)) {
        NearPair link = link(at);
        names = compose(names, at.equals(link.a()) ? link.renames() : invert(link.renames()));
      }
      return names;
    }

    private NearPair link(Copy copy) {
      return Objects.requireNonNull(links.get(copy));
    }
  }

  private NearClones() {}

  static Map<Copy, List<NearPair>> byCopy(Collection<NearPair> pairs) {
    Map<Copy, List<NearPair>> byCopy = new HashMap<>();
    for (NearPair pair : pairs) {
      byCopy.computeIfAbsent(pair.a(), copy -> new ArrayList<>()).add(pair);
      byCopy.computeIfAbsent(pair.b(), copy -> new ArrayList<>()).add(pair);
    }
    return byCopy;
  }

  /** The clones that hold these copies. */
  static List<Clone> around(
      Collection<Copy> starts, Function<Copy, List<NearPair>> pairsOf, int minCopies) {
    List<Clone> clones = new ArrayList<>();
    Map<Copy, NearPair> seen = new HashMap<>();
    for (Copy start : starts) {
      if (!seen.containsKey(start)) {
        Copy first = new TreeMap<>(reach(start, pairsOf)).firstKey();
        Map<Copy, NearPair> links = reach(first, pairsOf);
        seen.putAll(links);
        List<Copy> copies = apart(links.keySet());
        if (copies.size() >= minCopies) {
          clones.add(new Clone(Kind.NEAR, copies, new Links(first, links)));
        }
      }
    }
    return clones;
  }

  /** Breadth first and in the copies' order, so that the links are the same in every run. */
  private static Map<Copy, NearPair> reach(Copy start, Function<Copy, List<NearPair>> pairsOf) {
    Map<Copy, NearPair> links = new HashMap<>();
    List<Copy> queue = new ArrayList<>(List.of(start));
    for (int i = 0; i < queue.size(); i++) {
      Copy copy = queue.get(i);
      List<NearPair> pairs = new ArrayList<>(pairsOf.apply(copy));
      pairs.sort((x, y) -> x.other(copy).compareTo(y.other(copy)));
      links.putIfAbsent(copy, pairs.get(0));
      for (NearPair pair : pairs) {
        if (links.putIfAbsent(pair.other(copy), pair) == null) {
          queue.add(pair.other(copy));
        }
      }
    }
    return links;
  }

  private static List<Copy> apart(Collection<Copy> copies) {
    List<Copy> sorted = new ArrayList<>(copies);
    sorted.sort(null);
    List<Copy> apart = new ArrayList<>();
    for (Copy copy : sorted) {
      if (apart.isEmpty() || !apart.get(apart.size() - 1).overlaps(copy)) {
        apart.add(copy);
      }
    }
    return apart;
  }

  private static Map<String, String> invert(Map<String, String> renames) {
    Map<String, String> inverse = new LinkedHashMap<>();
    renames.forEach((from, to) -> inverse.putIfAbsent(to, from));
    return inverse;
  }

  /** One renaming and then another. A name that neither changes is left out. */
  private static Map<String, String> compose(Map<String, String> one, Map<String, String> then) {
    Map<String, String> both = new LinkedHashMap<>();
    one.forEach((from, to) -> both.put(from, then.getOrDefault(to, to)));
    then.forEach(
        (from, to) -> {
          if (!one.containsValue(from)) {
            both.putIfAbsent(from, to);
          }
        });
    both.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    return both;
  }
}
