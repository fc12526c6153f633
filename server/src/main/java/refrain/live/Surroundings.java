package refrain.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import refrain.settings.SettingsFile;
import refrain.workspace.Walker;

/**
 * The folders outside a workspace whose files have a say in it: those above it, with their ignore
 * files and settings, and git's own. Editors do not watch these.
 */
record Surroundings(List<Path> roots, Set<Path> above, Set<Path> git) {
  static Surroundings of(List<Path> roots) {
    Set<Path> above = new HashSet<>();
    Set<Path> git = new HashSet<>();
    for (Path root : roots) {
      Path folder = root;
      while (!Files.exists(folder.resolve(".git")) && folder.getParent() != null) {
        folder = folder.getParent();
        above.add(folder);
      }
      // In a linked work tree, these files lead on to its own folder and to the shared one.
      Path own = follow(folder.resolve(".git"), "gitdir:", folder.resolve(".git"));
      git.add(own);
      git.add(follow(own.resolve("commondir"), "", own).resolve("info"));
    }
    return new Surroundings(roots, above, git);
  }

  Set<Path> folders() {
    Set<Path> folders = new HashSet<>(above);
    folders.addAll(git);
    // Only its parent hears that a root was moved away or replaced.
    roots.stream().map(Path::getParent).filter(Objects::nonNull).forEach(folders::add);
    return folders;
  }

  boolean isInside(Path path) {
    return roots.stream().anyMatch(path::startsWith);
  }

  /** Whether a change to this path can change anything. */
  boolean matters(Path path) {
    return changesRules(path)
        || path.endsWith(SettingsFile.NAME)
        || (isInside(path) && !git.contains(path.getParent()));
  }

  /** Whether it can change which files belong, or what was last committed. */
  boolean changesRules(Path path) {
    // Git locks HEAD for every commit, checkout and reset, and unlocks it when that is done.
    boolean movesHead =
        git.contains(path.getParent()) && (path.endsWith("HEAD") || path.endsWith("HEAD.lock"));
    return movesHead
        || Walker.isRuleFile(path)
        || git.contains(path)
        || path.endsWith(".git")
        || roots.stream().anyMatch(root -> root.startsWith(path));
  }

  private static Path follow(Path file, String prefix, Path otherwise) {
    try {
      String line = Files.isRegularFile(file) ? Files.readString(file).strip() : "";
      return line.isEmpty() || !line.startsWith(prefix)
          ? otherwise
          : file.resolveSibling(line.substring(prefix.length()).strip()).normalize();
    } catch (IOException | InvalidPathException e) {
      return otherwise;
    }
  }
}
