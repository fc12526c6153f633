package refrain.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The user's exclusions as they hold under one root. */
final class Exclusions {
  /** An exclusion, and the names of the folder that it starts from. */
  private record Placed(Exclusion exclusion, String[] base) {}

  private final List<Placed> placed = new ArrayList<>();

  Exclusions(List<Exclusion> exclusions, Path root, boolean rootIsFolder) {
    String[] rootNames = Folder.namesOf(root);
    for (Exclusion exclusion : exclusions) {
      Path base = exclusion.base();
      if (base == null) {
        base = rootIsFolder ? root : root.resolveSibling("");
      }
      var next = new Placed(exclusion, Folder.namesOf(base));
      // No file has an empty name, so only a pattern for all of the root covers this one.
      boolean lifted =
          exclusion.yields()
              && !exclusion.negated()
              && rootIsFolder
              && next.base.length < rootNames.length
              && covers(next, Folder.append(rootNames, ""), false);
      if (!lifted) {
        placed.add(next);
      }
    }
  }

  /** Whether a file is excluded, or all that a folder could hold. */
  boolean exclude(Path path, boolean folder) {
    if (placed.isEmpty()) {
      return false;
    }
    String[] names = Folder.namesOf(path);
    for (int i = placed.size() - 1; i >= 0; i--) {
      boolean negated = placed.get(i).exclusion.negated();
      if ((negated && folder) || covers(placed.get(i), names, folder)) {
        return !negated;
      }
    }
    return false;
  }

  private static boolean covers(Placed placed, String[] names, boolean folder) {
    int depth = placed.base.length;
    return names.length > depth
        && Arrays.equals(placed.base, 0, depth, names, 0, depth)
        && placed.exclusion.glob().covers(names, depth, names.length, folder);
  }
}
