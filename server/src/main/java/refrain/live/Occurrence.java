package refrain.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Kind;
import refrain.lexer.Tokens;
import refrain.text.Range;

/**
 * A clone as seen from one of its copies. A run occurs once, at its first repetition.
 *
 * @param index the copy's place among those of the clone
 */
public record Occurrence(Clone duplicate, int index) {
  /** Those in one file, from top to bottom, the longer first where two start together. */
  static List<Occurrence> in(Path path, List<Clone> clones) {
    List<Occurrence> found = new ArrayList<>();
    for (Clone clone : clones) {
      int copies = clone.kind() == Kind.RUN ? 1 : clone.copies().size();
      for (int index = 0; index < copies; index++) {
        if (clone.copies().get(index).file().path().equals(path)) {
          found.add(new Occurrence(clone, index));
        }
      }
    }
    found.sort(
        Comparator.comparingInt((Occurrence each) -> each.copy().firstToken())
            .thenComparingInt(each -> -each.copy().endToken()));
    return found;
  }

  public Copy copy() {
    return duplicate.copies().get(index);
  }

  public int otherCount() {
    return duplicate.copies().size() - 1;
  }

  /** The first few of the other copies. */
  public List<Copy> others(int limit) {
    List<Copy> others = new ArrayList<>();
    for (int at = 0; at < duplicate.copies().size() && others.size() < limit; at++) {
      if (at != index) {
        others.add(duplicate.copies().get(at));
      }
    }
    return others;
  }

  /** The copy after this one, and the first after the last. */
  public Copy next() {
    return duplicate.copies().get((index + 1) % duplicate.copies().size());
  }

  /** Maps the names of another copy to those used here, where they differ. */
  public Map<String, String> renamesFrom(Copy other) {
    return duplicate.renames(other, copy());
  }

  /** The copy, or all repetitions of a run. */
  public Range extent() {
    Copy last = duplicate.kind() == Kind.RUN ? duplicate.copies().get(otherCount()) : copy();
    return new Range(copy().range().start(), last.range().end());
  }

  /** The part of the copy on its first line. */
  public Range head() {
    Copy copy = copy();
    Tokens tokens = copy.file().tokens();
    int line = tokens.line(copy.firstToken());
    int end = copy.firstToken() + 1;
    while (end < copy.endToken() && tokens.endLine(end) == line) {
      end++;
    }
    return tokens.range(copy.firstToken(), end);
  }
}
