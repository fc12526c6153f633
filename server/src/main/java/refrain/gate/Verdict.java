package refrain.gate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Suspect;
import refrain.drift.Divergence;

/** Which findings are new, and which edits left other copies behind. */
public final class Verdict {
  private final IdentityHashMap<Clone, Set<Copy>> newCopies = new IdentityHashMap<>();
  private final Set<Suspect> newSuspects = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Divergence> diverged = new ArrayList<>();

  void add(Clone clone, List<Copy> copies) {
    newCopies.put(clone, new HashSet<>(copies));
  }

  void add(Divergence edit) {
    diverged.add(edit);
  }

  /** Takes in another gate's findings. Its word on which copies are new wins. */
  public void addAll(Verdict other) {
    newCopies.putAll(other.newCopies);
    newSuspects.addAll(other.newSuspects);
    diverged.addAll(other.diverged);
  }

  public List<Divergence> diverged() {
    return diverged;
  }

  void add(Suspect suspect) {
    newSuspects.add(suspect);
  }

  public int newClones() {
    return newCopies.size();
  }

  public boolean isNew(Clone clone) {
    return newCopies.containsKey(clone);
  }

  /**
   * Whether this copy is what makes its clone new. A baseline knows only code that was duplicated,
   * so under it the original of a first copy is new too.
   */
  public boolean isNew(Clone clone, Copy copy) {
    return newCopies.getOrDefault(clone, Set.of()).contains(copy);
  }

  public boolean isNew(Suspect suspect) {
    return newSuspects.contains(suspect);
  }
}
