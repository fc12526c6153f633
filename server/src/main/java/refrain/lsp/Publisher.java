package refrain.lsp;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import refrain.clones.Findings;
import refrain.live.Buffer;
import refrain.live.LiveWorkspace;
import refrain.live.Remark;
import refrain.live.Worker;
import refrain.settings.Settings;
import refrain.workspace.SourceFile;

/**
 * Brings the board up to date after a change: the document that was edited, then the other open
 * ones, then the closed files. It works in short steps, and a new change starts it over.
 */
final class Publisher implements Worker.Job {
  private static final long STEP_NANOS = 3_000_000;

  private final LiveWorkspace workspace;
  private final Board board;
  private final Client client;
  private final Uris uris;
  private final Consumer<Throwable> failures;
  private final ArrayDeque<Runnable> waiting = new ArrayDeque<>();

  /** What each closed file was last posted from; the index hands out the same object until then. */
  private final Map<Path, Findings> posted = new HashMap<>();

  private final Set<String> changedUris = new LinkedHashSet<>();
  private Settings settings = Settings.NONE;

  /** Whether something changed that the client has no reason to ask for again. */
  private boolean needsRefresh;

  private volatile boolean idle = true;

  Publisher(
      LiveWorkspace workspace,
      Board board,
      Client client,
      Uris uris,
      Consumer<Throwable> failures) {
    this.failures = failures;
    this.workspace = workspace;
    this.board = board;
    this.client = client;
    this.uris = uris;
  }

  /** Any thread may ask. */
  boolean isIdle() {
    return idle;
  }

  /** Starts over, and posts the document that was changed last at once. */
  void restart() {
    idle = false;
    waiting.clear();
    if (!settings.equals(workspace.settings())) {
      settings = workspace.settings();
      posted.clear();
      needsRefresh = true;
    }
    List<Buffer> open = workspace.buffers().newestFirst();
    open.stream().skip(1).forEach(buffer -> waiting.add(() -> post(buffer)));
    waiting.add(this::announce);
    waiting.add(this::queueClosedFiles);
    if (!open.isEmpty()) {
      post(open.get(0));
    }
  }

  @Override
  public boolean step() {
    long end = System.nanoTime() + STEP_NANOS;
    do {
      Runnable next = waiting.poll();
      if (next == null) {
        idle = true;
        return true;
      }
      try {
        next.run();
      } catch (RuntimeException | Error e) {
        failures.accept(e);
      }
    } while (System.nanoTime() - end < 0);
    return false;
  }

  /** Posts one file now, for a client that pulls it. Returns the URI of its entry. */
  String postNow(Path path, @Nullable Buffer buffer) {
    if (buffer != null) {
      post(buffer);
      return buffer.uri();
    }
    String uri = uris.of(path);
    withdrawIfStale(uri);
    postClosed(path);
    return uri;
  }

  private void post(Buffer buffer) {
    Board.Entry old = board.get(buffer.uri());
    boolean isNew = old == null || old.version() == null;
    boolean isEdited = old == null || !Integer.valueOf(buffer.version()).equals(old.version());
    posted.remove(buffer.path());
    List<Remark> remarks = workspace.findingsIn(buffer).remarks(settings);
    boolean differs = board.post(buffer.uri(), buffer.path(), buffer.version(), remarks);
    if (differs || isNew || (isEdited && !remarks.isEmpty())) {
      changedUris.add(buffer.uri());
    }
    needsRefresh |= differs && !isEdited;
  }

  private void announce() {
    if (client.can().wantsNotifications()) {
      client.notify("refrain/clonesChanged", Map.of("uris", List.copyOf(changedUris)));
    }
    changedUris.clear();
    if (needsRefresh && client.can().pullsDiagnostics() && client.can().refreshesDiagnostics()) {
      client.ask("workspace/diagnostic/refresh", null);
    }
    if (needsRefresh && client.can().refreshesLenses()) {
      client.ask("workspace/codeLens/refresh", null);
    }
    needsRefresh = false;
  }

  private void queueClosedFiles() {
    board.uris().forEach(uri -> waiting.add(() -> withdrawIfStale(uri)));
    posted.keySet().removeIf(path -> workspace.index().file(path) == null);
    if (settings.workspaceDiagnostics()) {
      for (SourceFile file : workspace.files()) {
        waiting.add(() -> postClosed(file.path()));
      }
    }
  }

  /** Takes down an entry that neither an open document nor {@link #postClosed} will renew. */
  private void withdrawIfStale(String uri) {
    Board.Entry entry = board.get(uri);
    if (entry == null || workspace.buffers().named(uri) != null) {
      return;
    }
    Path path = entry.path();
    if (!isShownWhileClosed(path) || !uri.equals(uris.of(path))) {
      board.post(uri, path, null, List.of());
      posted.remove(path);
    }
  }

  private void postClosed(Path path) {
    if (isShownWhileClosed(path)) {
      Findings findings = workspace.index().findingsIn(path);
      if (!isSameObject(findings, posted.put(path, findings))) {
        board.post(uris.of(path), path, null, workspace.findingsIn(path).remarks(settings));
      }
    }
  }

  private boolean isShownWhileClosed(Path path) {
    return settings.workspaceDiagnostics()
        && workspace.buffers().at(path) == null
        && workspace.index().file(path) != null;
  }

  private static boolean isSameObject(Object one, @Nullable Object other) {
    return one == other;
  }
}
