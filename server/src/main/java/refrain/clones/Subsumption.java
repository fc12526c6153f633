package refrain.clones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import refrain.workspace.SourceFile;

/** Drops each clone that tells nothing new: its copies lie one each in the copies of another. */
final class Subsumption {
  /** One copy of a clone. A clone is judged at one of its copies, the probe. */
  private record Entry(Copy copy, Clone owner, boolean isProbe) implements Comparable<Entry> {
    /** Whatever can subsume a clone comes before it. */
    @Override
    public int compareTo(Entry other) {
      int order = copy.compareTo(other.copy);
      return order != 0 ? order : owner.compareTo(other.owner);
    }
  }

  private Subsumption() {}

  /** The clones that stay and have a copy in a wanted file, in their order. */
  static List<Clone> survivors(List<Clone> candidates, Predicate<SourceFile> wanted) {
    IdentityHashMap<SourceFile, List<Entry>> byFile = new IdentityHashMap<>();
    for (Clone clone : candidates) {
      boolean isProbe = true;
      for (Copy copy : clone.copies()) {
        if (wanted.test(copy.file())) {
          byFile
              .computeIfAbsent(copy.file(), file -> new ArrayList<>())
              .add(new Entry(copy, clone, isProbe));
          isProbe = false;
        }
      }
    }
    List<Clone> survivors = new ArrayList<>();
    for (List<Entry> entries : byFile.values()) {
      sweep(entries, survivors);
    }
    survivors.sort(null);
    return survivors;
  }

  private static void sweep(List<Entry> entries, List<Clone> survivors) {
    entries.sort(null);
    List<Entry> open = new ArrayList<>();
    for (Entry entry : entries) {
      int stillOpen = 0;
      boolean survives = entry.isProbe;
      for (Entry earlier : open) {
        if (earlier.copy.endToken() > entry.copy.firstToken()) {
          open.set(stillOpen++, earlier);
          survives &= !(survives && earlier.copy.contains(entry.copy) && subsumes(earlier, entry));
        }
      }
      open.subList(stillOpen, open.size()).clear();
      open.add(entry);
      if (survives) {
        survivors.add(entry.owner);
      }
    }
  }

  private static boolean subsumes(Entry outer, Entry inner) {
    List<Copy> larger = outer.owner.copies();
    List<Copy> smaller = inner.owner.copies();
    if (larger.size() < smaller.size() || inner.owner.kind() == Kind.RUN) {
      return false;
    }
    boolean isPiece = false;
    int last = -1;
    for (Copy copy : smaller) {
      int found = Collections.binarySearch(larger, copy);
      int at = found >= 0 ? found : -found - 2;
      if (at <= last || !larger.get(at).contains(copy)) {
        return false;
      }
      isPiece |= found < 0;
      last = at;
    }
    // That some copies of a near clone are alike throughout is worth knowing.
    return isPiece || outer.owner.kind() != Kind.NEAR || inner.owner.kind() == Kind.NEAR;
  }
}
