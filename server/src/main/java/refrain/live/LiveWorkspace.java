package refrain.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import refrain.clones.CloneIndex;
import refrain.clones.Criteria;
import refrain.drift.Divergence;
import refrain.settings.Settings;
import refrain.text.Text;
import refrain.workspace.Loaded;
import refrain.workspace.Selection;
import refrain.workspace.Skipped;
import refrain.workspace.SourceFile;
import refrain.workspace.SourceLoader;

/**
 * The clone index of the files on disk, with the open documents in place of their files. A change
 * is only noted, and takes effect in {@link #settle}. One thread may use it.
 */
public final class LiveWorkspace {
  /** Reading more files than this shows as a scan. */
  private static final int MANY_FILES = 200;

  /** What the index holds. */
  public record Size(int files, long tokens) {}

  private final Disk disk;
  private final Editor editor;
  private final Buffers buffers = new Buffers();
  private final Bases bases = new Bases();
  private final Map<Path, SourceFile> files = new HashMap<>();
  private CloneIndex index = new CloneIndex(Criteria.DEFAULT);
  private Settings wanted = Settings.NONE;
  private Settings applied = Settings.NONE;
  private List<Path> roots = List.of();
  private @Nullable Survey survey;
  private volatile Size size = new Size(0, 0);

  private final Set<Path> events = new HashSet<>();
  private final Set<Path> staleFiles = new HashSet<>();
  private boolean needsScan = true;
  private boolean scanned;

  LiveWorkspace(Disk disk, Editor editor) {
    this.disk = disk;
    this.editor = editor;
  }

  void setRoots(List<Path> folders) {
    roots = folders;
    needsScan = true;
  }

  void setSettings(Settings settings) {
    wanted = settings;
  }

  void watchRoots() {
    disk.watchRoots();
    needsScan = true;
  }

  void edited(Buffer buffer) {
    buffers.put(buffer);
    staleFiles.add(buffer.path());
    if (buffer.content() != null) {
      bases.open(buffer.path(), buffer.content());
    }
  }

  void closed(Buffer buffer) {
    buffers.remove(buffer);
    staleFiles.add(buffer.path());
    if (buffers.at(buffer.path()) == null) {
      bases.close(buffer.path());
    }
  }

  void changedOnDisk(List<Path> paths) {
    events.addAll(paths);
  }

  /**
   * Applies the changes so far, and says whether any finding may differ. If that fails, the
   * workspace is read afresh; if that fails too, it is left empty until its folders or rules
   * change.
   */
  public boolean settle() {
    for (int attempt = 1; ; attempt++) {
      try {
        return applyChanges() || attempt > 1;
      } catch (RuntimeException | Error failure) {
        discard();
        if (attempt > 1 || failure instanceof OutOfMemoryError) {
          needsScan = false;
          throw failure;
        }
        editor.log("reading the workspace again, after " + failure);
      }
    }
  }

  public Settings settings() {
    return applied;
  }

  /** Any thread may ask. */
  public Size size() {
    return size;
  }

  public CloneIndex index() {
    return index;
  }

  public Collection<SourceFile> files() {
    return files.values();
  }

  /** The same object until a file changes, so that the pages of one list share the work. */
  public Survey survey() {
    if (survey == null) {
      survey = new Survey(List.copyOf(files.values()), index.snapshot());
    }
    return survey;
  }

  public Buffers buffers() {
    return buffers;
  }

  public FileFindings findingsIn(Path path) {
    if (!files.containsKey(path)) {
      return FileFindings.NONE;
    }
    List<Divergence> divergences = divergencesIn(path);
    return FileFindings.of(path, index.findingsIn(path), divergences);
  }

  /** None if another document with another text speaks for the same file. */
  public FileFindings findingsIn(Buffer buffer) {
    Buffer speaker = buffers.at(buffer.path());
    return speaker != null && Objects.equals(speaker.content(), buffer.content())
        ? findingsIn(buffer.path())
        : FileFindings.NONE;
  }

  /** Those of all open files, by path. */
  public List<Divergence> divergences() {
    return buffers.newestFirst().stream()
        .map(Buffer::path)
        .distinct()
        .sorted()
        .flatMap(path -> divergencesIn(path).stream())
        .toList();
  }

  public List<Divergence> divergencesIn(Path path) {
    SourceFile file = files.get(path);
    return file == null ? List.of() : bases.divergences(file, index);
  }

  /** The present text of a file, or null if it is unknown. */
  public @Nullable Text text(Path path) {
    Buffer buffer = buffers.at(path);
    if (buffer != null) {
      return buffer.content() == null ? null : Text.of(buffer.content());
    }
    try {
      boolean readable =
          Files.isRegularFile(path) && Files.size(path) <= applied.selection().maxFileBytes();
      return readable ? Text.decode(Files.readAllBytes(path)) : null;
    } catch (IOException gone) {
      return null;
    }
  }

  /** The text of this very version, or null: the disk may be ahead of its events. */
  public @Nullable Text text(SourceFile file) {
    Text text = text(file.path());
    return text != null && Versions.agree(file, SourceFile.of(file.path(), file.language(), text))
        ? text
        : null;
  }

  private boolean applyChanges() {
    Settings before = applied;
    followSettings();
    needsScan |= events.stream().anyMatch(disk::changesRules);
    boolean rescans = needsScan;
    boolean changed = rescans || !applied.equals(before) || !staleFiles.isEmpty();
    boolean rebuilds = !applied.criteria().equals(before.criteria());
    try (var scan = new LazyScan(editor)) {
      if (!scanned || (rebuilds && files.size() > MANY_FILES)) {
        scan.begin();
      }
      findStaleFiles();
      if (staleFiles.size() > MANY_FILES) {
        scan.begin();
      }
      changed |= update(read(scan), rebuilds);
    }
    scanned = true;
    return changed;
  }

  private void followSettings() {
    Selection before = applied.selection();
    applied = wanted;
    if (!applied.selection().equals(before)) {
      needsScan = true;
      disk.forgetFiles();
      staleFiles.addAll(files.keySet());
    }
  }

  private void findStaleFiles() {
    if (needsScan) {
      staleFiles.addAll(disk.scan(roots, applied.selection()));
      buffers.newestFirst().forEach(buffer -> staleFiles.add(buffer.path()));
      bases.forgetCommits();
    } else if (!events.isEmpty()) {
      staleFiles.addAll(disk.rescan(events));
    }
    needsScan = false;
    events.clear();
  }

  /** A stale file, and what it is now: null if it has no place in the index. */
  private record Reading(Path path, @Nullable SourceFile file) {}

  /** Reads the stale files on all cores, and returns those that differ. */
  private List<Reading> read(LazyScan scan) {
    List<Path> paths = staleFiles.stream().sorted().toList();
    staleFiles.clear();
    SourceLoader loader = disk.loader();
    AtomicInteger done = new AtomicInteger();
    Collection<Skipped> skipped = new ConcurrentLinkedQueue<>();
    List<Reading> readings =
        paths.parallelStream()
            .map(
                path -> {
                  Loaded loaded = load(path, loader);
                  if (loaded instanceof Skipped left) {
                    skipped.add(left);
                  }
                  scan.report(done.incrementAndGet(), paths.size());
                  return new Reading(path, loaded instanceof SourceFile source ? source : null);
                })
            .filter(reading -> !Versions.agree(files.get(reading.path()), reading.file()))
            .toList();
    disk.skipped(skipped);
    return readings;
  }

  private @Nullable Loaded load(Path path, SourceLoader loader) {
    Buffer buffer = buffers.at(path);
    if (buffer == null) {
      return Files.isSymbolicLink(path) ? null : loader.load(path);
    }
    String content = buffer.content();
    return content == null ? null : disk.loaderFor(path).load(path, Text.of(content));
  }

  private boolean update(List<Reading> readings, boolean rebuilds) {
    long tokens = size.tokens();
    List<SourceFile> added = new ArrayList<>();
    for (Reading reading : readings) {
      SourceFile file = reading.file();
      SourceFile old = file == null ? files.remove(reading.path()) : files.put(file.path(), file);
      tokens -= old == null ? 0 : old.tokens().count();
      if (file == null) {
        index.remove(reading.path());
      } else {
        tokens += file.tokens().count();
        added.add(file);
      }
      if (old == null || buffers.at(reading.path()) == null) {
        bases.forgetClones();
      }
    }
    if (rebuilds) {
      bases.forgetClones();
      index = new CloneIndex(applied.criteria());
      index.putAll(List.copyOf(files.values()));
    } else {
      index.putAll(added);
    }
    size = new Size(files.size(), tokens);
    survey = readings.isEmpty() && !rebuilds ? survey : null;
    return !readings.isEmpty();
  }

  private void discard() {
    survey = null;
    files.clear();
    staleFiles.clear();
    events.clear();
    bases.forgetClones();
    disk.forgetFiles();
    index = new CloneIndex(applied.criteria());
    size = new Size(0, 0);
    needsScan = true;
  }
}
