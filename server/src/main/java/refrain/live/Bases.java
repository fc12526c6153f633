package refrain.live;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import refrain.clones.Clone;
import refrain.clones.CloneIndex;
import refrain.drift.Divergence;
import refrain.drift.Drift;
import refrain.gate.Git;
import refrain.lexer.Languages;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/**
 * Finds the edits in open files that other copies lack, by comparing each with its base: the file
 * as last committed, or as opened.
 *
 * <p>The clones that count are those of the workspace with every changed open file put back to its
 * base. Typing in such a file cannot change them, so they are found once and kept.
 */
final class Bases {
  private static final class Base {
    final String opened;
    @Nullable SourceFile file;

    Base(String opened) {
      this.opened = opened;
    }

    /** The base, unless it has the same tokens as the file has now. */
    @Nullable SourceFile ifNotLike(@Nullable SourceFile current) {
      if (current == null) {
        return null;
      }
      if (file == null) {
        byte[] committed = Git.committed(current.path());
        Text text = committed == null ? Text.of(opened) : Text.decode(committed);
        file = SourceFile.of(current.path(), current.language(), text);
      }
      return Arrays.equals(file.tokens().symbols(), current.tokens().symbols()) ? null : file;
    }
  }

  private final Map<Path, Base> bases = new HashMap<>();
  private List<SourceFile> putBack = List.of();
  private List<Clone> clones = List.of();

  /** Only the first text counts. */
  void open(Path path, String text) {
    if (!bases.containsKey(path)
        && Languages.forFileName(String.valueOf(path.getFileName())) != null) {
      bases.put(path, new Base(text));
      forgetClones();
    }
  }

  void close(Path path) {
    if (bases.remove(path) != null) {
      forgetClones();
    }
  }

  /** The last commit may be another one now. */
  void forgetCommits() {
    bases.values().forEach(base -> base.file = null);
    forgetClones();
  }

  /** Something changed other than the text of an open file. */
  void forgetClones() {
    putBack = List.of();
    clones = List.of();
  }

  List<Divergence> divergences(SourceFile current, CloneIndex index) {
    Base base = bases.get(current.path());
    SourceFile earlier = base == null ? null : base.ifNotLike(current);
    if (earlier == null) {
      return List.of();
    }
    if (!putBack.contains(earlier)) {
      putBack =
          bases.entrySet().stream()
              .map(each -> each.getValue().ifNotLike(index.file(each.getKey())))
              .filter(Objects::nonNull)
              .toList();
      clones = index.clonesIf(putBack);
    }
    return Drift.findIn(current, clones, version -> index.file(version.path()));
  }
}
