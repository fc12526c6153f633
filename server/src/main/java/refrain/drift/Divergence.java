package refrain.drift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import refrain.clones.Copy;
import refrain.text.Range;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/** An edit of one copy that other copies lack. All its places are in the current versions. */
public final class Divergence {
  private static final Comparator<Sibling> BY_PLACE = Comparator.comparing(sibling -> sibling.copy);

  private final Copy copy;
  private final Range range;
  private final List<Sibling> siblings = new ArrayList<>();

  Divergence(Copy copy, Range range) {
    this.copy = copy;
    this.range = range;
  }

  public SourceFile file() {
    return copy.file();
  }

  /** The edit. Where code was only removed, the token next to the gap. */
  public Range range() {
    return range;
  }

  /** The copy around the edit. */
  public Copy copy() {
    return copy;
  }

  /** The copies that lack the edit, by path and place. */
  public List<Copy> siblings() {
    return siblings.stream().sorted(BY_PLACE).map(sibling -> sibling.copy).toList();
  }

  /**
   * The edits that give each sibling this change, along with all else that it lacks from this copy:
   * half a fix would be worse than none.
   *
   * @param texts the text of a file's current version, or null if it cannot be had
   */
  public Transfer transfer(Function<SourceFile, @Nullable Text> texts) {
    return Transfer.of(file(), siblings.stream().sorted(BY_PLACE).toList(), texts);
  }

  /** Passes over a sibling that a longer clone has brought already. */
  void add(Sibling sibling) {
    if (siblings.stream().noneMatch(known -> known.copy.overlaps(sibling.copy))) {
      siblings.add(sibling);
    }
  }
}
