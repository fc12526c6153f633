package refrain.gate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import refrain.gate.Tiling.Target;

/**
 * The first step of a {@link Tiling}, and nearly all of it: stretches still whole in their file.
 */
final class Unchanged {
  private final Target file;
  private final BitSet taken = new BitSet();

  private Unchanged(Target file) {
    this.file = file;
  }

  /** Spends each stretch that is still whole in its file, and returns the others in order. */
  static List<Stretch> cover(List<Stretch> old, List<Target> targets) {
    Map<String, List<Stretch>> byPath = new HashMap<>();
    for (Stretch stretch : old) {
      byPath.computeIfAbsent(stretch.path(), path -> new ArrayList<>()).add(stretch);
    }
    for (Target target : targets) {
      List<Stretch> own = byPath.get(target.path());
      if (own != null) {
        own.sort(
            Comparator.comparingInt((Stretch stretch) -> -stretch.shape().length())
                .thenComparing(Stretch::shape));
        Unchanged unchanged = new Unchanged(target);
        // Code that is no longer duplicated spends its stretch too, or that would excuse a new
        // copy. It comes second, because it may be only a look-alike of the code that was meant.
        byPath.put(target.path(), unchanged.spend(unchanged.spend(own, true), false));
      }
    }
    List<Stretch> left = new ArrayList<>();
    byPath.values().forEach(left::addAll);
    left.sort(null);
    return left;
  }

  private List<Stretch> spend(List<Stretch> stretches, boolean onlyWhereBare) {
    List<Stretch> left = new ArrayList<>();
    String previous = "";
    int from = 0;
    for (Stretch stretch : stretches) {
      String shape = stretch.shape();
      // Equal stretches are neighbours, and each goes on from where the last one stopped.
      int at = freePlace(shape, shape.equals(previous) ? from : 0, onlyWhereBare);
      previous = shape;
      if (at < 0) {
        left.add(stretch);
        from = file.shape().length();
      } else {
        from = at + shape.length();
        taken.set(at, from);
        file.bare().clear(at, from);
      }
    }
    return left;
  }

  private int freePlace(String shape, int from, boolean onlyWhereBare) {
    int at = file.shape().indexOf(shape, from);
    while (at >= 0) {
      int end = at + shape.length();
      int obstacle = taken.nextSetBit(at);
      int bare = onlyWhereBare ? file.bare().nextSetBit(at) : at;
      if (bare < 0) {
        return -1;
      } else if (obstacle >= 0 && obstacle < end) {
        at = file.shape().indexOf(shape, taken.nextClearBit(obstacle));
      } else if (bare >= end) {
        at = file.shape().indexOf(shape, bare - shape.length() + 1);
      } else {
        return at;
      }
    }
    return -1;
  }
}
