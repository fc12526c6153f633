package refrain.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import refrain.live.Buffer;
import refrain.live.Changes;
import refrain.live.LiveSearch;
import refrain.live.LiveWorkspace;
import refrain.live.Worker;
import refrain.text.BadInput;

/** One client's workspace: puts the parts together, and routes each message to its part. */
final class Session {
  /** The result of {@code refrain/status}. */
  record Status(boolean ready, boolean searchReady, int files, long tokens) {}

  private final Uris uris = new Uris();
  private final Client client;
  private final Announcer announcer;
  private final Worker worker;
  private final Threads threads;
  private final LiveSearch search;
  private final Changes changes;
  private final LiveWorkspace workspace;
  private final Documents documents;
  private final Board board;
  private final Publisher publisher;
  private final Inspection inspection;
  private final Searches searches;
  private boolean started;
  private volatile boolean scanning = true;
  private volatile boolean offersSymbols;

  Session(Connection connection, Params initialize) {
    client = new Client(connection, new Abilities(initialize.get("capabilities")));
    announcer = new Announcer(client, () -> setScanning(true));
    worker = new Worker(announcer::failed);
    threads = new Threads(worker);
    search = new LiveSearch(announcer, worker::isBusy, this::announceStatus);
    changes = new Changes(worker, search, announcer);
    workspace = changes.workspace();
    Places places = new Places(uris);
    documents = new Documents(changes, places, announcer);
    board = new Board(client, new Diagnostics(places, client.can().showsRelatedPlaces()));
    publisher = new Publisher(workspace, board, client, uris, announcer::failed);
    inspection = new Inspection(workspace, threads, documents, places, client);
    searches = new Searches(search, changes, threads, documents, places, () -> scanning);
    addFolders(foldersOf(initialize));
    changes.setRoots(uris.folders());
    setSettings(initialize.get("initializationOptions"));
    offersSymbols = changes.settings().workspaceSymbols();
  }

  InitializeResult introduction(String version) {
    return Introduction.to(client.can(), offersSymbols, version);
  }

  CompletableFuture<?> answer(String method, Params params) {
    start();
    return switch (method) {
      case "refrain/status" -> CompletableFuture.completedFuture(status(isReady()));
      case "refrain/clones" -> inspection.clones(params);
      case "refrain/stats" -> inspection.statistics(firstFolder());
      case "refrain/find" -> searches.find(params);
      case "refrain/origin" -> searches.origin(params);
      case "refrain/common" -> searches.common(params);
      case "refrain/unique" -> searches.unique(params);
      case "textDocument/diagnostic" -> pull(params);
      case "textDocument/hover" -> inspection.hover(params);
      case "textDocument/references" -> inspection.references(params);
      case "textDocument/codeLens" -> inspection.lenses(params);
      case "textDocument/codeAction" -> inspection.actions(params);
      case "codeAction/resolve" -> inspection.resolve(params);
      case "workspace/diagnostic" -> pullAll(params);
      case "workspace/executeCommand" -> inspection.execute(params);
      case "workspace/symbol" -> searches.symbols(params, changes.settings().workspaceSymbols());
      default ->
          throw Connection.failure(ResponseErrorCode.MethodNotFound, "unknown method " + method);
    };
  }

  void hear(String method, Params params) {
    start();
    switch (method) {
      case "textDocument/didOpen" -> documents.open(params);
      case "textDocument/didChange" -> documents.change(params);
      case "textDocument/didSave" -> documents.save(params);
      case "textDocument/didClose" -> documents.close(params);
      case "workspace/didChangeWatchedFiles" -> filesChanged(params);
      case "workspace/didChangeConfiguration" -> settingsChanged(params);
      case "workspace/didChangeWorkspaceFolders" -> foldersChanged(params.get("event"));
      default -> {
        if (!method.startsWith("$/") && !method.equals("initialized")) {
          client.log("unknown notification " + method);
        }
      }
    }
  }

  void lost(String reason, String message) {
    documents.lost(reason, message);
  }

  /** Waits for the first message after {@code initialize}: before it, no request may be sent. */
  private void start() {
    if (started) {
      return;
    }
    started = true;
    if (client.can().registers("didChangeWatchedFiles")) {
      var everything = List.of(new FileSystemWatcher(Either.forLeft("**/*")));
      var unused =
          client
              .register(
                  "workspace/didChangeWatchedFiles",
                  new DidChangeWatchedFilesRegistrationOptions(everything))
              .whenComplete(
                  (answer, refusal) -> {
                    if (refusal != null) {
                      changes.watchRoots();
                    }
                  });
    } else {
      changes.watchRoots();
    }
    worker.start(this::settle);
  }

  private void settle() {
    boolean changed = true;
    try {
      changed = workspace.settle();
    } finally {
      if (changed) {
        publish();
      }
      setScanning(false);
    }
    if (workspace.settings().workspaceSymbols()
        && !offersSymbols
        && client.can().registers("symbol")) {
      offersSymbols = true;
      var unused = client.register("workspace/symbol", Map.of());
    }
  }

  private void publish() {
    if (publisher.isIdle()) {
      worker.job(publisher);
    }
    publisher.restart();
  }

  private void setScanning(boolean now) {
    boolean before = scanning;
    scanning = now;
    if (now || before) {
      announceStatus();
    }
  }

  private synchronized void announceStatus() {
    if (client.can().wantsNotifications()) {
      client.notify("refrain/statusChanged", status(!scanning));
    }
  }

  /** In this order: the publisher gets its work before the worker calls a change settled. */
  private boolean isReady() {
    return worker.isSettled() && publisher.isIdle();
  }

  private Status status(boolean ready) {
    LiveWorkspace.Size size = workspace.size();
    return new Status(ready, search.isComplete(), size.files(), size.tokens());
  }

  private CompletableFuture<?> pull(Params params) {
    String uri = params.documentUri();
    Params previous = params.get("previousResultId");
    if (!Uris.isFile(uri)) {
      return threads.onWorker(() -> board.report(uri, previous));
    }
    Buffer buffer = documents.find(uri);
    Path path = documents.path(uri);
    return threads.onWorker(() -> board.report(publisher.postNow(path, buffer), previous));
  }

  private CompletableFuture<?> pullAll(Params params) {
    List<Params> previous = params.get("previousResultIds").items();
    return threads.onWorkerWhen(publisher::isIdle, () -> board.workspaceReport(previous));
  }

  private void filesChanged(Params params) {
    List<Path> paths = new ArrayList<>();
    for (Params event : params.get("changes").items()) {
      try {
        paths.add(Uris.entry(event.get("uri").string()));
      } catch (BadInput e) {
        client.log("a file event is ignored: " + e.getMessage());
      }
    }
    changes.changedOnDisk(paths);
  }

  private void settingsChanged(Params params) {
    Params own = params.get("settings", "refrain");
    if (own.isPresent()) {
      setSettings(own);
    } else if (client.can().givesSettings()) {
      ConfigurationItem section = new ConfigurationItem();
      section.setSection("refrain");
      var unused =
          client
              .request("workspace/configuration", new ConfigurationParams(List.of(section)))
              .thenAccept(answer -> answer.items().stream().limit(1).forEach(this::setSettings));
    }
  }

  private void setSettings(Params settings) {
    if (settings.isPresent()) {
      changes.setSettings(settings.items().isEmpty() ? "{}" : settings.json().toString());
    }
  }

  private void foldersChanged(Params event) {
    for (Params folder : event.get("removed").items()) {
      String uri = folder.get("uri").string();
      if (Uris.isFile(uri)) {
        uris.removeFolder(uri);
      }
    }
    addFolders(event.get("added").items().stream().map(each -> each.get("uri").string()).toList());
    changes.setRoots(uris.folders());
  }

  private void addFolders(List<String> folders) {
    for (String uri : folders) {
      try {
        uris.addFolder(uri);
      } catch (BadInput e) {
        client.log("a workspace folder is left out: " + e.getMessage());
      }
    }
  }

  private Path firstFolder() {
    return uris.folders().stream().findFirst().orElse(Path.of("").toAbsolutePath());
  }

  private static List<String> foldersOf(Params initialize) {
    List<Params> folders = initialize.get("workspaceFolders").items();
    if (!folders.isEmpty()) {
      return folders.stream().map(folder -> folder.get("uri").string()).toList();
    }
    if (initialize.get("rootUri").isPresent()) {
      return List.of(initialize.get("rootUri").string());
    }
    Params path = initialize.get("rootPath");
    return path.isPresent() ? List.of(Path.of(path.string()).toUri().toString()) : List.of();
  }
}
