package refrain.live;

import java.nio.file.Path;
import java.util.List;
import refrain.settings.Settings;
import refrain.settings.SettingsFile;

/**
 * The way into a live workspace: each change goes to the search index at once, and to the findings
 * through the worker's queue. No call waits for either.
 */
public final class Changes {
  private final Worker worker;
  private final LiveSearch search;
  private final Disk disk;
  private final LiveWorkspace workspace;
  private final LiveSettings settings;
  private List<Path> roots = List.of();

  /** Where the settings come from while there are no roots: the first file that was opened. */
  private List<Path> loneFolder = List.of();

  public Changes(Worker worker, LiveSearch search, Editor editor) {
    this.worker = worker;
    this.search = search;
    this.disk = new Disk(editor, this::changedOnDisk, search::changedOnDisk);
    this.settings = new LiveSettings(editor);
    this.workspace = new LiveWorkspace(disk, editor);
  }

  /** What the changes are applied to. Once the worker runs, it belongs to the worker's thread. */
  public LiveWorkspace workspace() {
    return workspace;
  }

  /** While this stays the same, the search index and the worker have heard of the same changes. */
  public synchronized long revision() {
    return worker.revision();
  }

  public synchronized void setRoots(List<Path> folders) {
    roots = folders;
    search.setRoots(folders);
    worker.change(() -> workspace.setRoots(folders));
    readSettingsFile();
  }

  public synchronized void setSettings(String json) {
    settings.setFromEditor(json, roots.isEmpty() ? Path.of("").toAbsolutePath() : roots.get(0));
    passOnSettings();
  }

  /** The settings after the changes so far, whether or not the worker has got to them. */
  public synchronized Settings settings() {
    return settings.get();
  }

  /** For an editor that does not report changes on disk. */
  public void watchRoots() {
    worker.change(workspace::watchRoots);
  }

  public synchronized void edited(Buffer buffer) {
    if (roots.isEmpty() && loneFolder.isEmpty()) {
      loneFolder = List.of(buffer.path().resolveSibling(""));
      readSettingsFile();
    }
    search.edited(buffer);
    worker.change(() -> workspace.edited(buffer));
  }

  public synchronized void closed(Buffer buffer) {
    search.closed(buffer);
    worker.change(() -> workspace.closed(buffer));
    // It may have been saved a moment ago, and the event still be on its way.
    search.changedOnDisk(buffer.path());
  }

  /** Files or folders were created, changed or deleted. Any thread may call it. */
  public synchronized void changedOnDisk(List<Path> paths) {
    List<Path> relevant =
        paths.stream().filter(path -> isInRoots(path) || disk.matters(path)).toList();
    if (relevant.isEmpty()) {
      return;
    }
    boolean changesRules = relevant.stream().anyMatch(disk::changesRules);
    (changesRules ? roots : relevant).forEach(search::changedOnDisk);
    if (changesRules || relevant.stream().anyMatch(path -> path.endsWith(SettingsFile.NAME))) {
      readSettingsFile();
    }
    worker.change(() -> workspace.changedOnDisk(relevant));
  }

  private void readSettingsFile() {
    settings.readFile(roots.isEmpty() ? loneFolder : roots);
    passOnSettings();
  }

  private void passOnSettings() {
    Settings now = settings.get();
    worker.change(() -> workspace.setSettings(now));
  }

  /** The disk learns of new roots only when the worker gets to them. */
  private boolean isInRoots(Path path) {
    for (Path root : roots) {
      if (path.startsWith(root) && !path.startsWith(root.resolve(".git"))) {
        return true;
      }
    }
    return false;
  }
}
