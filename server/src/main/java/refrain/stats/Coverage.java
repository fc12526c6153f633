package refrain.stats;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.workspace.SourceFile;

/** The lines that lie in copies. A line counts once, however many clones hold it. */
public final class Coverage {
  private final Map<SourceFile, BitSet> duplicated = new IdentityHashMap<>();

  /** The lines that would go if only the first copy of each clone stayed. */
  private final Map<SourceFile, BitSet> removable = new IdentityHashMap<>();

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

  private static void mark(Map<SourceFile, BitSet> files, Copy copy) {
    BitSet lines = files.get(copy.file());
    if (lines == null) {
      lines = new BitSet(copy.file().tokens().lines() + 1);
      files.put(copy.file(), lines);
    }
    lines.set(copy.startLine(), copy.endLine() + 1);
  }

  public int duplicatedLines(SourceFile file) {
    return count(duplicated, file);
  }

  public int removableLines(SourceFile file) {
    return count(removable, file);
  }

  private static int count(Map<SourceFile, BitSet> files, SourceFile file) {
    BitSet lines = files.get(file);
    return lines == null ? 0 : lines.cardinality();
  }
}
