package refrain.live;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import refrain.workspace.FoundFile;
import refrain.workspace.Listing;
import refrain.workspace.Selection;
import refrain.workspace.Skipped;
import refrain.workspace.SourceLoader;
import refrain.workspace.Walker;

/** A workspace's folders on disk: watches them, and turns events into the files to read again. */
final class Disk {
  /** Search covers the excluded folders too, so they need watching. */
  private static final Selection SEARCHED = new Selection(List.of(), true, false, Long.MAX_VALUE);

  private final DiskFiles files = new DiskFiles();
  private final DiskWatcher watcher;
  private final Editor editor;
  private final SkipLog skips;
  private final Consumer<Path> newlyWatched;
  private volatile Surroundings surroundings = Surroundings.of(List.of());
  private Selection selection = Selection.DEFAULT;
  private Walker walker;
  private Walker searched;
  private boolean watchesRoots;

  /**
   * @param events takes changed paths, on another thread
   * @param newlyWatched takes each folder in which something may have changed before it was watched
   */
  Disk(Editor editor, Consumer<List<Path>> events, Consumer<Path> newlyWatched) {
    this.editor = editor;
    this.skips = new SkipLog(editor);
    this.newlyWatched = newlyWatched;
    this.walker = new Walker(List.of(), selection, editor::log);
    this.searched = walker;
    this.watcher = new DiskWatcher(events, editor);
  }

  /** Watches the workspace's own folders too, from the next {@link #scan} on. */
  void watchRoots() {
    watchesRoots = true;
  }

  /** Any thread may ask. */
  boolean changesRules(Path path) {
    return surroundings.changesRules(path);
  }

  /** Whether a change to this path can change anything. Any thread may ask. */
  boolean matters(Path path) {
    return surroundings.matters(path);
  }

  /** Makes the next {@link #scan} report every file. */
  void forgetFiles() {
    files.clear();
  }

  /** Walks everything, and returns the source files that came, went or changed. */
  Set<Path> scan(List<Path> roots, Selection newSelection) {
    selection = newSelection;
    surroundings = Surroundings.of(roots);
    Set<Path> watched = surroundings.folders();
    watcher.watch(watched);
    renewWalkers();
    for (Path root : roots) {
      watched.addAll(watchBelow(root));
    }
    watcher.keepOnly(watched);
    return files.replaceAll(found(walker.walk()));
  }

  /** The same for some files and folders, none of which {@link #changesRules}. */
  Set<Path> rescan(Collection<Path> paths) {
    renewWalkers();
    Set<Path> changed = new HashSet<>();
    for (Path path : paths) {
      watchBelow(path);
      changed.addAll(files.replace(path, found(walker.walk(path))));
    }
    return changed;
  }

  SourceLoader loader() {
    return new SourceLoader(walker, editor::log);
  }

  /** The loader for an open file. One outside the workspace is judged within its own folder. */
  SourceLoader loaderFor(Path file) {
    if (surroundings.isInside(file)) {
      return loader();
    }
    @Nullable Path folder = file.getParent();
    while (folder != null && !Files.isDirectory(folder)) {
      folder = folder.getParent();
    }
    List<Path> roots = folder == null ? List.of() : List.of(folder);
    return new SourceLoader(new Walker(roots, selection, editor::log), editor::log);
  }

  /** Some files that a walk found could not be loaded. */
  void skipped(Collection<Skipped> unloaded) {
    skips.tell(unloaded);
  }

  private List<FoundFile> found(Listing listing) {
    skips.tell(listing.skipped());
    return listing.files();
  }

  /** A walker remembers each folder's rules, and a folder may have been swapped for another. */
  private void renewWalkers() {
    List<Path> present = new ArrayList<>();
    for (Path root : surroundings.roots()) {
      if (Files.exists(root)) {
        present.add(root);
      } else {
        editor.log("the workspace folder " + root + " does not exist");
      }
    }
    walker = new Walker(present, selection, editor::log);
    searched = new Walker(present, SEARCHED, warning -> {});
  }

  /** Walks until every folder was watched before it was listed, so that none slips between. */
  private List<Path> watchBelow(Path top) {
    if (!watchesRoots || !Files.isDirectory(top)) {
      return List.of();
    }
    List<Path> folders = searched.walk(top).folders();
    while (watcher.watch(folders)) {
      newlyWatched.accept(top);
      folders = searched.walk(top).folders();
    }
    return folders;
  }
}
