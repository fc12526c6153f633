package refrain.clones;

import java.util.List;
import java.util.Map;

/**
 * Two copies that are alike but for a few statements.
 *
 * @param renames the names that differ, from {@code a}'s to {@code b}'s
 */
record NearPair(
    Copy a,
    Copy b,
    double similarity,
    List<Copy> onlyInA,
    List<Copy> onlyInB,
    Map<String, String> renames) {

  Copy other(Copy copy) {
    return copy.equals(a) ? b : a;
  }

  List<Copy> onlyIn(Copy copy) {
    return copy.equals(a) ? onlyInA : onlyInB;
  }
}
