package refrain.clones;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import refrain.workspace.SourceFile;

/** Gathers what the stages find, and makes findings of what has a place in the wanted files. */
final class Gathering {
  private final Criteria criteria;
  private final Predicate<SourceFile> wanted;
  private final List<Clone> candidates = new ArrayList<>();
  private final TreeSet<Suspect> suspects = new TreeSet<>();
  private int cutComparisons;

  Gathering(Criteria criteria, Predicate<SourceFile> wanted) {
    this.criteria = criteria;
    this.wanted = wanted;
  }

  void add(List<Clone> clones) {
    candidates.addAll(clones);
  }

  /** Takes the suspects. The pairs become clones only together with those of other files. */
  void add(Comparison comparison) {
    cutComparisons += comparison.isCut() ? 1 : 0;
    for (Suspect suspect : comparison.suspects()) {
      if (wanted.test(suspect.file())) {
        suspects.add(suspect);
      }
    }
  }

  Findings findings() {
    List<Clone> clones = Subsumption.survivors(candidates, wanted);
    List<Suspect> oneAPlace = new ArrayList<>();
    for (Suspect suspect : suspects) {
      Suspect before = suspects.lower(suspect);
      if (before == null || before.file() != suspect.file() || before.token() != suspect.token()) {
        oneAPlace.add(suspect);
      }
    }
    return clones.isEmpty() && oneAPlace.isEmpty() && cutComparisons == 0
        ? Findings.NONE
        : new Findings(clones, oneAPlace, notes(clones));
  }

  private List<String> notes(List<Clone> clones) {
    List<String> notes = new ArrayList<>();
    int common = 0;
    for (Clone clone : clones) {
      boolean isRepeat = clone.kind() == Kind.EXACT || clone.kind() == Kind.RENAMED;
      common += isRepeat && clone.copies().size() > Seeds.MAX_LEAVES ? 1 : 0;
    }
    if (common > 0 && criteria.kinds().contains(Kind.NEAR)) {
      notes.add(
          "Near copies were not sought for code that occurs more than "
              + Seeds.MAX_LEAVES
              + " times ("
              + common
              + (common == 1 ? " clone)." : " clones)."));
    }
    if (cutComparisons > 0) {
      notes.add(
          "The search for near copies stopped at its bound in "
              + cutComparisons
              + (cutComparisons == 1 ? " pair" : " pairs")
              + " of very repetitive files.");
    }
    return notes;
  }
}
