package refrain.clones;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import refrain.workspace.SourceFile;

/** Counts the lines that clones cover. A line counts once, however many copies hold it. */
public final class Coverage {
  private final IdentityHashMap<SourceFile, BitSet> duplicated = new IdentityHashMap<>();
  private final IdentityHashMap<SourceFile, BitSet> removable = new IdentityHashMap<>();

  public Coverage(List<Clone> clones) {
    for (Clone clone : clones) {
      List<Copy> copies = clone.copies();
      for (int i = 0; i < copies.size(); i++) {
        mark(duplicated, copies.get(i));
        if (i > 0) {
          mark(removable, copies.get(i));
        }
      }
    }
  }

  /** The lines that lie in any copy. */
  public long duplicatedLines() {
    return total(duplicated);
  }

  public int duplicatedLines(SourceFile file) {
    return count(duplicated, file);
  }

  /** The lines that would go if only the first copy of each clone stayed. */
  public long removableLines() {
    return total(removable);
  }

  public int removableLines(SourceFile file) {
    return count(removable, file);
  }

  private static void mark(IdentityHashMap<SourceFile, BitSet> lines, Copy copy) {
    lines.computeIfAbsent(copy.file(), f -> new BitSet()).set(copy.startLine(), copy.endLine() + 1);
  }

  private static int count(IdentityHashMap<SourceFile, BitSet> lines, SourceFile file) {
    BitSet marked = lines.get(file);
    return marked == null ? 0 : marked.cardinality();
  }

  private static long total(IdentityHashMap<SourceFile, BitSet> lines) {
    long total = 0;
    for (BitSet marked : lines.values()) {
      total += marked.cardinality();
    }
    return total;
  }
}
