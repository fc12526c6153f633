package refrain.workspace;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import refrain.text.BadInput;

/**
 * Lists the files under some roots that git would not ignore and no exclusion covers, and judges
 * single paths in the same way.
 *
 * <p>A root is read even if it is ignored or is a link; below the roots no link is followed. A
 * walker is thread-safe. It remembers the rules that it has read, so make a new one when a file
 * changes for which {@link #isRuleFile} holds.
 */
public final class Walker {
  private final List<Root> roots = new ArrayList<>();
  private final Selection selection;
  private final Consumer<String> warnings;
  private final GitFolders gitFolders;

  /** Throws {@link BadInput} if a root does not exist. */
  public Walker(List<Path> roots, Selection selection, Consumer<String> warnings) {
    this(roots, selection, warnings, System.getenv());
  }

  Walker(
      List<Path> paths,
      Selection selection,
      Consumer<String> warnings,
      Map<String, String> environment) {
    this.selection = selection;
    this.warnings = warnings;
    gitFolders = new GitFolders(environment, warnings);
    for (Path path : paths) {
      roots.add(new Root(path, selection, gitFolders));
    }
    Collections.sort(roots);
  }

  /** Whether a change to this file can change which other files belong to the workspace. */
  public static boolean isRuleFile(Path path) {
    return path.endsWith(".gitignore")
        || path.endsWith(".gitattributes")
        || path.endsWith(".git/info/exclude")
        || path.endsWith(".git/info/attributes");
  }

  public Selection selection() {
    return selection;
  }

  /** Lists everything. A file that several roots lead to is listed once. */
  public Listing walk() {
    return walk(null, null);
  }

  /** The part of {@link #walk()} at or below a path, which may be a file, a folder or gone. */
  public Listing walk(Path path) {
    return walk(path.toAbsolutePath().normalize(), null);
  }

  /** Whether a walk would list a regular file at this path. The file need not exist. */
  public boolean admits(Path file) {
    return generated(file) != null;
  }

  /** Whether a walk would enter a folder at this path. */
  public boolean admitsFolder(Path folder) {
    Path path = folder.toAbsolutePath().normalize();
    for (Root root : roots) {
      if (root.folderAt(path) != null) {
        return true;
      }
    }
    return false;
  }

  /** A file's attribute, or null if a walk would not list it. */
  @Nullable Generated generated(Path file) {
    Path path = file.toAbsolutePath().normalize();
    for (Root root : roots) {
      Generated generated = root.judgeFile(path);
      if (generated != null) {
        return generated;
      }
    }
    return null;
  }

  /** The roots that are not folders. */
  Set<Path> namedFiles() {
    var files = new HashSet<Path>();
    for (Root root : roots) {
      if (!root.isFolder()) {
        files.add(root.path());
      }
    }
    return files;
  }

  /** Tells the listener of each file as it is found, so that reading can start at once. */
  Listing walk(@Nullable Path within, @Nullable Consumer<FoundFile> listener) {
    var walk = new Walk(listener);
    for (Root root : roots) {
      if (within == null || root.path().startsWith(within)) {
        walk.start(root, root.path());
      } else if (within.startsWith(root.path()) && Files.exists(within, NOFOLLOW_LINKS)) {
        walk.start(root, within);
      }
    }
    Collections.sort(walk.files);
    Collections.sort(walk.folders);
    Collections.sort(walk.skipped);
    return new Listing(walk.files, walk.folders, walk.skipped);
  }

  /** A folder to enter, whose own rules are not read yet. */
  private record Pending(Path path, Folder folder) {}

  private final class Walk {
    final List<FoundFile> files = new ArrayList<>();
    final List<Path> folders = new ArrayList<>();
    final List<Skipped> skipped = new ArrayList<>();
    private final Set<Path> realPathsSeen = new HashSet<>();
    private final ArrayDeque<Pending> pending = new ArrayDeque<>();
    private final @Nullable Consumer<FoundFile> listener;

    Walk(@Nullable Consumer<FoundFile> listener) {
      this.listener = listener;
    }

    void start(Root root, Path path) {
      if (!path.equals(root.path())) {
        Folder parent = root.folderAt(path.resolveSibling(""));
        if (parent != null) {
          visit(root, parent, path);
        }
      } else if (root.isExcluded()) {
        skip(root, path, Skipped.EXCLUDED);
      } else if (root.isFolder()) {
        pending.push(new Pending(path, root.entrance()));
      } else {
        visitNamedFile(root);
      }
      while (!pending.isEmpty()) {
        enter(root, pending.pop());
      }
    }

    private void visitNamedFile(Root root) {
      try {
        Generated generated = root.judgeFile(root.path());
        if (generated != null) {
          add(
              root,
              root.path(),
              Files.readAttributes(root.path(), BasicFileAttributes.class),
              generated);
        }
      } catch (IOException e) {
        fail(root, root.path(), e);
      }
    }

    private void enter(Root root, Pending next) {
      var entries = new ArrayList<Path>();
      boolean hasRules = false;
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(next.path)) {
        for (Path entry : stream) {
          entries.add(entry);
          hasRules |= entry.getFileName().toString().startsWith(".git");
        }
      } catch (IOException e) {
        fail(root, next.path, e);
        return;
      } catch (DirectoryIteratorException e) {
        fail(root, next.path, new IOException(e.getMessage(), e));
        return;
      }
      if (isNew(root, next.path)) {
        folders.add(next.path);
      }
      Folder folder = hasRules ? gitFolders.withOwnRules(next.folder, next.path) : next.folder;
      // Sorted, so that warnings come in the same order on every file system.
      Collections.sort(entries);
      for (Path entry : entries) {
        visit(root, folder, entry);
      }
    }

    private void visit(Root root, Folder parent, Path path) {
      String name = path.getFileName().toString();
      BasicFileAttributes attributes;
      try {
        attributes = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
      } catch (IOException e) {
        if (!root.leavesOut(parent, path, name, false)) {
          fail(root, path, e);
        }
        return;
      }
      if (root.leavesOut(parent, path, name, attributes.isDirectory())) {
        return;
      }
      if (attributes.isSymbolicLink()) {
        // A link that stands for an ignored folder, as a shared node_modules does, is no news.
        if (leadsOutside(path) && !root.leavesOut(parent, path, name, Files.isDirectory(path))) {
          skip(root, path, Skipped.LINK);
        }
      } else if (!attributes.isDirectory()) {
        add(root, path, attributes, parent.generated(name));
      } else if (root.holdsDependencies(parent, path)) {
        skip(root, path, Skipped.DEPENDENCIES);
      } else {
        pending.push(new Pending(path, parent.child(name)));
      }
    }

    private void add(Root root, Path path, BasicFileAttributes attributes, Generated generated) {
      if (!attributes.isRegularFile()) {
        skip(root, path, Skipped.SPECIAL);
      } else if (isNew(root, path)) {
        long modified = attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
        var file = new FoundFile(path, attributes.size(), modified, generated);
        files.add(file);
        if (listener != null) {
          listener.accept(file);
        }
      }
    }

    private boolean leadsOutside(Path link) {
      try {
        Path target = link.toRealPath();
        for (Root root : roots) {
          if (target.startsWith(root.realPath(root.path()))) {
            return false;
          }
        }
        return true;
      } catch (IOException e) {
        // A dangling link or a loop hides nothing.
        return false;
      }
    }

    private void fail(Root root, Path path, IOException failure) {
      if (skip(root, path, Skipped.UNREADABLE)) {
        warnings.accept(Failures.cannotRead(path, failure));
      }
    }

    private boolean skip(Root root, Path path, String reason) {
      return isNew(root, path) && skipped.add(new Skipped(path, reason));
    }

    private boolean isNew(Root root, Path path) {
      return roots.size() == 1 || realPathsSeen.add(root.realPath(path));
    }
  }
}
