package refrain.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refrain.text.BadInput;

/** A file or folder that the user named, and the judgement of the paths below it. */
final class Root implements Comparable<Root> {
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn", ".jj");

  private final Path path;
  private final Path real;
  private final boolean isFolder;
  private final boolean includeDependencies;
  private final Exclusions exclusions;
  private final GitFolders gitFolders;
  private final Map<Path, Folder> entered = new HashMap<>();

  Root(Path given, Selection selection, GitFolders gitFolders) {
    Path normal = given.toAbsolutePath().normalize();
    try {
      real = given.toRealPath();
      // After a link, ".." leads elsewhere than the spelling suggests.
      path = Files.exists(normal) && Files.isSameFile(normal, real) ? normal : real;
    } catch (IOException e) {
      throw new BadInput(Failures.cannotRead(given, e), e);
    }
    isFolder = Files.isDirectory(real);
    includeDependencies = selection.includeGenerated();
    exclusions = new Exclusions(selection.excludes(), path, isFolder);
    this.gitFolders = gitFolders;
  }

  /** Absolute, in the user's spelling. */
  Path path() {
    return path;
  }

  boolean isFolder() {
    return isFolder;
  }

  boolean isExcluded() {
    return exclusions.exclude(path, isFolder);
  }

  Path realPath(Path below) {
    return real.equals(path) ? below : real.resolve(path.relativize(below));
  }

  /** The root folder before its own rules are read. If it is ignored, no outer rule holds in it. */
  Folder entrance() {
    Path parent = real.getParent();
    if (parent == null || Files.exists(real.resolve(".git"))) {
      return Folder.OUTSIDE;
    }
    Folder above = gitFolders.at(parent);
    String name = real.getFileName().toString();
    return above.ignores(name, true) ? above.child(name).unignored() : above.child(name);
  }

  /** Whether an entry is one that the user has asked git or Refrain to pass over. */
  boolean leavesOut(Folder parent, Path entry, String name, boolean folder) {
    return VERSION_CONTROL.contains(name)
        || parent.ignores(name, folder)
        || exclusions.exclude(entry, folder);
  }

  /** Where no repository says which code is the project's, installed packages are not. */
  boolean holdsDependencies(Folder parent, Path folder) {
    return !includeDependencies
        && parent.repository() == null
        && (folder.endsWith("node_modules") || folder.endsWith("site-packages"));
  }

  /** A file's attribute, or null if a walk from here would not list it. */
  @Nullable Generated judgeFile(Path file) {
    if (!isFolder) {
      return file.equals(path) && !isExcluded()
          ? gitFolders.at(real.resolveSibling("")).generated(real.getFileName().toString())
          : null;
    }
    Path above = file.getParent();
    Folder parent = above == null ? null : folderAt(above);
    if (parent == null) {
      return null;
    }
    String name = file.getFileName().toString();
    return leavesOut(parent, file, name, false) || Files.isSymbolicLink(file)
        ? null
        : parent.generated(name);
  }

  /** A folder with its rules, or null if a walk from here would not enter it. */
  synchronized @Nullable Folder folderAt(Path target) {
    if (!isFolder || !target.startsWith(path) || isExcluded()) {
      return null;
    }
    Path at = path;
    Folder folder = entered.get(at);
    if (folder == null) {
      folder = gitFolders.withOwnRules(entrance(), at);
      entered.put(at, folder);
    }
    for (int i = path.getNameCount(); i < target.getNameCount(); i++) {
      at = at.resolve(target.getName(i));
      Folder child = entered.get(at);
      if (child == null) {
        String name = target.getName(i).toString();
        if (leavesOut(folder, at, name, true)
            || holdsDependencies(folder, at)
            || Files.isSymbolicLink(at)) {
          return null;
        }
        child = gitFolders.withOwnRules(folder.child(name), at);
        entered.put(at, child);
      }
      folder = child;
    }
    return folder;
  }

  /** Real paths come first, so that a file with two names is listed under its own. */
  @Override
  public int compareTo(Root other) {
    int byLink = Boolean.compare(!real.equals(path), !other.real.equals(other.path));
    return byLink != 0 ? byLink : path.compareTo(other.path);
  }
}
