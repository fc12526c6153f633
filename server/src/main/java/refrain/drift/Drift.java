package refrain.drift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Kind;
import refrain.text.Range;
import refrain.workspace.SourceFile;

/** Finds the edits that changed the logic of one copy and not of its siblings. */
public final class Drift {
  /** How many of a clone's other copies are compared with an edited one. */
  static final int MOST_SIBLINGS = 100;

  /** After this many divergences in a copy, the next is shown only if it lies well apart. */
  private static final int CROWD = 3;

  private static final int LINES_APART = 20;

  private final Function<SourceFile, @Nullable SourceFile> now;
  private final Map<SourceFile, Revision> revisions = new HashMap<>();

  /** For each changed file, by the first new token of the change. */
  private final Map<SourceFile, TreeMap<Integer, Divergence>> found = new HashMap<>();

  private Drift(Function<SourceFile, @Nullable SourceFile> now) {
    this.now = now;
  }

  /**
   * The divergences of all changed files, by path and place.
   *
   * @param before the clones among the old versions
   * @param now a file's current version: itself if it has not changed, null if it is gone
   */
  public static List<Divergence> find(
      List<Clone> before, Function<SourceFile, @Nullable SourceFile> now) {
    return new Drift(now).search(before, file -> true);
  }

  /** The same for the current version of one file. */
  public static List<Divergence> findIn(
      SourceFile current, List<Clone> before, Function<SourceFile, @Nullable SourceFile> now) {
    return new Drift(now).search(before, current::equals);
  }

  private List<Divergence> search(List<Clone> clones, Predicate<SourceFile> wanted) {
    // A sibling in several nested clones is judged by the longest.
    var longestFirst = new ArrayList<>(clones);
    longestFirst.sort(Comparator.comparingInt(Clone::tokens).reversed());
    for (Clone clone : longestFirst) {
      for (Copy copy : clone.kind() == Kind.RUN ? List.<Copy>of() : clone.copies()) {
        SourceFile current = now.apply(copy.file());
        if (current != null && !current.equals(copy.file()) && wanted.test(current)) {
          EditedCopy edited = EditedCopy.of(revision(copy.file(), current), copy);
          if (edited != null) {
            compare(edited, clone);
          }
        }
      }
    }
    var files = new ArrayList<>(found.keySet());
    files.sort(Comparator.comparing(SourceFile::path));
    var divergences = new ArrayList<Divergence>();
    for (SourceFile file : files) {
      addUncrowded(foundIn(file).values(), divergences);
    }
    return divergences;
  }

  private void compare(EditedCopy edited, Clone clone) {
    List<Copy> copies = clone.copies();
    for (Copy other : copies.subList(0, Math.min(copies.size(), MOST_SIBLINGS + 1))) {
      Sibling sibling = other.equals(edited.old) ? null : sibling(edited, other, clone.kind());
      if (sibling != null) {
        for (Change change : sibling.lacking) {
          Range range = edited.range(change);
          foundIn(edited.current.file())
              .computeIfAbsent(change.newFrom(), first -> new Divergence(edited.current, range))
              .add(sibling);
        }
      }
    }
  }

  private @Nullable Sibling sibling(EditedCopy edited, Copy old, Kind kind) {
    SourceFile file = now.apply(old.file());
    if (file == null) {
      return null;
    }
    Revision revision = file.equals(old.file()) ? null : revision(old.file(), file);
    Copy current = revision == null ? old : revision.follow(old);
    return current == null ? null : new Sibling(edited, old, current, revision, kind == Kind.NEAR);
  }

  private Revision revision(SourceFile old, SourceFile current) {
    return revisions.computeIfAbsent(old, unused -> new Revision(old, current));
  }

  private SortedMap<Integer, Divergence> foundIn(SourceFile file) {
    return found.computeIfAbsent(file, unused -> new TreeMap<>());
  }

  private static void addUncrowded(Iterable<Divergence> inOrder, List<Divergence> shown) {
    var counts = new HashMap<Copy, Integer>();
    int lastLine = 0;
    for (Divergence divergence : inOrder) {
      int line = divergence.range().start().line();
      if (counts.merge(divergence.copy(), 1, Integer::sum) <= CROWD
          || line >= lastLine + LINES_APART) {
        shown.add(divergence);
        lastLine = line;
      }
    }
  }
}
