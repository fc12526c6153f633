package refrain.gate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Criteria;
import refrain.clones.Kind;
import refrain.workspace.SourceFile;

/**
 * Some marked code in some files. A survey of old code yields stretches; a survey of today's is
 * excused by them, and then says which copies are left over.
 */
final class Survey {
  /** Fewer tokens than this in a row are a small fix, however low the threshold for clones is. */
  private static final int LEAST_GROWTH = 30;

  private record Marks(Shape shape, BitSet marked) {}

  private final Map<SourceFile, Marks> files = new LinkedHashMap<>();
  private final PathNames names;
  private final int minTokens;

  Survey(PathNames names, Criteria criteria) {
    this.names = names;
    this.minTokens = criteria.minTokens(Kind.EXACT);
  }

  /**
   * The searches for accepted duplication. They take in whatever a renaming of locals or a
   * formatter could turn into a finding: it adds lines, and some brackets and commas as well. The
   * last one has every kind that was asked for.
   */
  static List<Criteria> accepting(Criteria criteria) {
    OptionalInt anyLines = OptionalInt.of(1);
    int tokens = criteria.minTokens(Kind.EXACT);
    Set<Kind> repeats = EnumSet.of(Kind.EXACT, Kind.RENAMED);
    Criteria shorter =
        new Criteria(repeats, OptionalInt.of(tokens - tokens / 5), anyLines, criteria.minCopies());
    if (repeats.containsAll(criteria.kinds())) {
      return List.of(shorter);
    }
    Set<Kind> kinds = EnumSet.copyOf(repeats);
    kinds.addAll(criteria.kinds());
    return List.of(
        shorter, new Criteria(kinds, criteria.minTokens(), anyLines, criteria.minCopies()));
  }

  Survey mark(List<Clone> clones) {
    for (Clone clone : clones) {
      for (Copy copy : clone.copies()) {
        mark(copy.file(), copy.firstToken(), copy.endToken());
      }
    }
    return this;
  }

  void mark(SourceFile file, int firstToken, int endToken) {
    Marks marks = marks(file);
    marks.marked().set(marks.shape().index(firstToken), marks.shape().index(endToken));
  }

  private Marks marks(SourceFile file) {
    return files.computeIfAbsent(file, key -> new Marks(new Shape(key.tokens()), new BitSet()));
  }

  /** What is marked, sorted. */
  List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    files.forEach(
        (file, marks) -> {
          BitSet marked = marks.marked();
          for (int from = marked.nextSetBit(0); from >= 0; ) {
            int to = marked.nextClearBit(from);
            String codes = marks.shape().codes().substring(from, to);
            stretches.add(new Stretch(names.of(file.path()), codes));
            from = marked.nextSetBit(to);
          }
        });
    stretches.sort(null);
    return stretches;
  }

  /** Unmarks what the old stretches account for, among all of today's files. */
  void excuse(List<Stretch> old, List<SourceFile> today) {
    Set<String> oldPaths = new HashSet<>();
    for (Stretch stretch : old) {
      oldPaths.add(stretch.path());
    }
    List<Tiling.Target> targets = new ArrayList<>();
    for (SourceFile file : today) {
      String path = names.of(file.path());
      if (oldPaths.contains(path) || files.containsKey(file)) {
        Marks marks = marks(file);
        targets.add(new Tiling.Target(path, marks.shape().codes(), marks.marked()));
      }
    }
    Tiling.cover(old, targets, minTokens);
  }

  /** The copies that are mostly still marked, or have enough in a row to be a clone by itself. */
  List<Copy> unexcused(Clone clone) {
    List<Copy> copies = new ArrayList<>();
    for (Copy copy : clone.copies()) {
      Marks marks = files.get(copy.file());
      if (marks != null && isUnexcused(copy, marks.shape(), marks.marked())) {
        copies.add(copy);
      }
    }
    return copies;
  }

  private boolean isUnexcused(Copy copy, Shape shape, BitSet marked) {
    int start = shape.index(copy.firstToken());
    int end = shape.index(copy.endToken());
    BitSet left = marked.get(start, end);
    for (int from = left.nextSetBit(0); from >= 0; ) {
      int to = left.nextClearBit(from);
      if (shape.tokens(start + from, start + to) >= Math.max(minTokens, LEAST_GROWTH)) {
        return true;
      }
      from = left.nextSetBit(to);
    }
    return 2 * left.cardinality() > end - start;
  }
}
