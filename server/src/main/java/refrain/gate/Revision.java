package refrain.gate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refrain.lexer.Languages;
import refrain.workspace.SourceFile;
import refrain.workspace.SourceLoader;

/**
 * Today's workspace beside the one at the merge base. The two share every file whose tokens are the
 * same, so only the others are lexed a second time.
 */
final class Revision {
  private final Map<Path, Path> realRoots = new HashMap<>();
  private final Map<Path, Path> givenRoots = new HashMap<>();
  private final Map<Path, SourceFile> oldVersions = new HashMap<>();
  private final Map<Path, SourceFile> touched = new HashMap<>();
  private final Set<SourceFile> changed = new LinkedHashSet<>();
  private final List<SourceFile> oldWorkspace = new ArrayList<>();

  /** Git speaks of real paths, and the workspace of paths below the roots as they were given. */
  Revision(MergeBase base, List<Path> roots, SourceLoader loader, List<SourceFile> today) {
    for (Path root : roots) {
      Path real = MergeBase.realPath(root);
      if (!real.equals(root)) {
        realRoots.put(root, real);
      }
      givenRoots.putIfAbsent(real, root);
    }
    Changes changes = new Changes(base, folder -> holdsAny(folder, today));
    for (SourceFile file : today) {
      if (!changes.isUntouched(real(file.path()))) {
        touched.put(file.path(), file);
      }
    }
    changes.readOld(
        real -> Languages.forFileName(String.valueOf(real.getFileName())) != null && isInside(real),
        (real, contents) -> compare(translate(real, givenRoots), contents, loader));
    for (SourceFile file : today) {
      (touched.containsKey(file.path()) ? changed : oldWorkspace).add(file);
    }
    oldWorkspace.addAll(oldVersions.values());
    oldWorkspace.sort(Comparator.comparing(SourceFile::path));
  }

  /** Keeps an old version, or finds that its file has not changed after all. */
  private void compare(Path path, byte[] old, SourceLoader loader) {
    SourceFile current = touched.get(path);
    if (current != null && isOnDisk(path, old)) {
      touched.remove(path);
    } else if (loader.load(path, old) instanceof SourceFile before) {
      if (current != null && Arrays.equals(before.tokens().symbols(), current.tokens().symbols())) {
        touched.remove(path);
      } else {
        oldVersions.put(path, before);
      }
    }
  }

  private static boolean isOnDisk(Path path, byte[] contents) {
    try {
      return Files.size(path) == contents.length
          && Arrays.equals(Files.readAllBytes(path), contents);
    } catch (IOException goneSinceTheScan) {
      return false;
    }
  }

  private boolean holdsAny(Path realFolder, List<SourceFile> files) {
    return files.stream().anyMatch(file -> real(file.path()).startsWith(realFolder));
  }

  private boolean isInside(Path real) {
    return rootOf(real, givenRoots) != null;
  }

  private Path real(Path path) {
    return realRoots.isEmpty() ? path : translate(path, realRoots);
  }

  private static Path translate(Path path, Map<Path, Path> roots) {
    Path root = rootOf(path, roots);
    return root == null ? path : roots.getOrDefault(root, root).resolve(root.relativize(path));
  }

  private static @Nullable Path rootOf(Path path, Map<Path, Path> roots) {
    Path root = path;
    while (root != null && !roots.containsKey(root)) {
      root = root.getParent();
    }
    return root;
  }

  /** Today's files that are new or have other tokens, sorted by path. */
  Set<SourceFile> changed() {
    return changed;
  }

  /** The old versions of the files that have changed or gone. */
  Set<SourceFile> oldVersions() {
    return new HashSet<>(oldVersions.values());
  }

  @Nullable SourceFile oldVersion(SourceFile file) {
    return oldVersions.get(file.path());
  }

  /** Today's version of a file of the old workspace, or null if it has gone. */
  @Nullable SourceFile current(SourceFile old) {
    return oldVersions.containsKey(old.path()) ? touched.get(old.path()) : old;
  }

  /** Every file of the old workspace, sorted by path. */
  List<SourceFile> oldWorkspace() {
    return oldWorkspace;
  }
}
