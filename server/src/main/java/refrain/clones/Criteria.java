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

  public int minLines(Kind kind) {
    return minLines.orElse(kind == Kind.NEAR ? 7 : 5);
  }
}
