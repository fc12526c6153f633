package refrain.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Coverage;
import refrain.clones.Findings;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.gate.PathNames;
import refrain.gate.Ruling;
import refrain.gate.Verdict;
import refrain.workspace.SourceFile;
import refrain.workspace.Sources;

/**
 * All that one {@code check} found and decided.
 *
 * @param verdict null unless a gate told new findings from old
 * @param version Refrain's
 */
public record Outcome(
    Sources sources,
    Findings findings,
    Coverage coverage,
    Summary summary,
    @Nullable Verdict verdict,
    List<Ruling> rulings,
    PathNames names,
    String version) {

  boolean tellsNewFromOld() {
    return verdict != null;
  }

  boolean isNew(Clone clone) {
    return verdict != null && verdict.isNew(clone);
  }

  boolean isNew(Clone clone, Copy copy) {
    return verdict != null && verdict.isNew(clone, copy);
  }

  boolean isNew(Suspect suspect) {
    return verdict != null && verdict.isNew(suspect);
  }

  List<Divergence> diverged() {
    return verdict == null ? List.of() : verdict.diverged();
  }

  /** Every clone: the new ones, then the others, each by removable lines. */
  List<Clone> clones() {
    List<Clone> clones = new ArrayList<>(clonesToRead());
    if (verdict != null) {
      for (Clone clone : findings.clones()) {
        if (!verdict.isNew(clone)) {
          clones.add(clone);
        }
      }
    }
    return clones;
  }

  /** The clones that a report for people lists. Under a gate, it only counts the old ones. */
  List<Clone> clonesToRead() {
    List<Clone> clones = new ArrayList<>();
    for (Clone clone : findings.clones()) {
      if (verdict == null || verdict.isNew(clone)) {
        clones.add(clone);
      }
    }
    return clones;
  }

  List<Suspect> suspectsToRead() {
    List<Suspect> suspects = new ArrayList<>();
    for (Suspect suspect : findings.suspects()) {
      if (verdict == null || verdict.isNew(suspect)) {
        suspects.add(suspect);
      }
    }
    return suspects;
  }

  /** A clone's copies: the new ones, their likeliest source, and the rest. */
  List<Copy> newFirst(Clone clone) {
    if (!isNew(clone)) {
      return clone.copies();
    }
    Copy source = original(clone);
    List<Copy> copies = new ArrayList<>();
    List<Copy> old = new ArrayList<>();
    for (Copy copy : clone.copies()) {
      if (isNew(clone, copy)) {
        copies.add(copy);
      } else {
        old.add(copy.equals(source) ? 0 : old.size(), copy);
      }
    }
    copies.addAll(old);
    return copies;
  }

  /** The copy that the others are described against: in a new clone, the likeliest source. */
  Copy original(Clone clone) {
    Copy likeliest = clone.copies().get(0);
    if (!isNew(clone)) {
      return likeliest;
    }
    Copy added = clone.copies().stream().filter(c -> isNew(clone, c)).findFirst().orElseThrow();
    int fewest = Integer.MAX_VALUE;
    for (Copy copy : clone.copies()) {
      if (fewest > 0 && !isNew(clone, copy)) {
        int renames = clone.renames(copy, added).size();
        likeliest = renames < fewest ? copy : likeliest;
        fewest = Math.min(fewest, renames);
      }
    }
    return likeliest;
  }

  String path(SourceFile file) {
    return names.of(file.path());
  }

  Place place(Copy copy) {
    return new Place(path(copy.file()), copy.range());
  }

  Place place(Suspect suspect) {
    return new Place(path(suspect.file()), suspect.range());
  }

  Place original(Suspect suspect) {
    return new Place(path(suspect.original()), suspect.originalRange());
  }

  Place place(Divergence diverged) {
    return new Place(path(diverged.file()), diverged.range());
  }
}
