package refrain.clones;

import java.util.OptionalInt;
import java.util.Set;

/** What counts as a finding. A threshold that is set holds for every kind. */
public record Criteria(
    Set<Kind> kinds, OptionalInt minTokens, OptionalInt minLines, int minCopies) {
  public static final Criteria DEFAULT =
      new Criteria(Set.of(Kind.EXACT, Kind.RENAMED), OptionalInt.empty(), OptionalInt.empty(), 2);

  public int minTokens(Kind kind) {
    return minTokens.orElse(kind == Kind.NEAR ? 70 : 50);
  }

  /** For a copy with next to no logic in it. */
  int minLightTokens() {
    return minTokens.orElse(120);
  }

  public int minLines(Kind kind) {
    return minLines.orElse(kind == Kind.NEAR ? 7 : 5);
  }

  /** Whether the exact tree, or the parameterized one, is needed. */
  boolean usesTree(Kind tree) {
    return kinds.contains(tree) || (tree == Kind.RENAMED && kinds.contains(Kind.NEAR));
  }

  /** The shortest match from which near clones and suspects are sought. */
  int seedTokens() {
    int threshold = minTokens(Kind.RENAMED);
    return Math.min(threshold, Math.max(4, Math.min(24, threshold / 5 * 2)));
  }

  int shortestSuffix(Kind tree) {
    if (!usesTree(tree)) {
      return Integer.MAX_VALUE;
    }
    return Math.max(1, tree == Kind.EXACT ? minTokens(tree) : seedTokens());
  }
}
