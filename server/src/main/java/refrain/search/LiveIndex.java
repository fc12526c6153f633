package refrain.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import refrain.text.Text;

/**
 * The search index of a workspace that is being edited. Any thread may call it.
 *
 * <p>News of a change is only noted. The next snapshot applies it, so no answer is stale, and a
 * background thread then moves the text into the tree or a shard, so answers get quick again.
 */
public final class LiveIndex implements AutoCloseable {
  /** The background work waits for a pause in typing, since it would be thrown away. */
  private static final long PAUSE_MILLIS = 200;

  private static final int MAX_PAUSES = 25;
  private static final long BUSY_MILLIS = 20;

  private final Corpus.Setting setting;
  private final Cache cache;
  private final Indexer indexer;

  /** Guards the four fields below it, and is never held for long. */
  private final Object inbox = new Object();

  private Map<Path, Optional<String>> editedBuffers = new HashMap<>();
  private Set<Path> changedPaths = new HashSet<>();
  private long revision = 1;
  private boolean closed;

  /** Guarded by this. Null until first needed. */
  private @Nullable Catalog catalog;

  private volatile boolean complete;
  private volatile BooleanSupplier busy = () -> false;

  public LiveIndex(List<Path> roots, Cache cache, Consumer<String> warnings) {
    this(roots, cache, Indexer.Sizes.DEFAULT, warnings);
  }

  LiveIndex(List<Path> roots, Cache cache, Indexer.Sizes sizes, Consumer<String> warnings) {
    this.setting = Corpus.Setting.of(roots, warnings);
    this.cache = cache;
    this.indexer = new Indexer(cache, sizes, setting, this::install, this::awaitTurn);
  }

  /**
   * Opens the cache in the background, and builds what it lacks whenever the caller is not busy.
   * Until then, queries use what the cache has, and scan.
   */
  public void start(BooleanSupplier callerIsBusy, Runnable whenComplete) {
    busy = callerIsBusy;
    Thread worker = new Thread(() -> work(whenComplete), "refrain-search-index");
    worker.setDaemon(true);
    worker.start();
  }

  /** An editor has opened or changed a file. Its text now counts, not the disk's. */
  public void edited(Path path, String text) {
    synchronized (inbox) {
      editedBuffers.put(path.toAbsolutePath().normalize(), Optional.of(text));
      wakeWorker();
    }
  }

  /** The editor has closed a file, so the disk's text counts again. */
  public void closed(Path path) {
    synchronized (inbox) {
      editedBuffers.put(path.toAbsolutePath().normalize(), Optional.empty());
      wakeWorker();
    }
  }

  /** A file or a folder was created, changed or deleted. */
  public void changedOnDisk(Path path) {
    synchronized (inbox) {
      changedPaths.add(path.toAbsolutePath().normalize());
      wakeWorker();
    }
  }

  /** Whether the workspace has been indexed once, as far as the cache allows. */
  public boolean isComplete() {
    return complete;
  }

  /** The workspace with every change that was reported before this call. */
  public synchronized Corpus snapshot() {
    return current().corpus();
  }

  /** Stops the background work without waiting for it. */
  @Override
  public void close() {
    synchronized (inbox) {
      closed = true;
      inbox.notifyAll();
    }
  }

  private void wakeWorker() {
    synchronized (inbox) {
      revision++;
      inbox.notifyAll();
    }
  }

  private synchronized Catalog current() {
    if (catalog == null) {
      catalog = new Catalog(setting, cache);
    }
    Map<Path, Optional<String>> buffers;
    Set<Path> paths;
    synchronized (inbox) {
      buffers = editedBuffers;
      paths = changedPaths;
      editedBuffers = new HashMap<>();
      changedPaths = new HashSet<>();
    }
    if (catalog.dropUnsound()) {
      wakeWorker();
    }
    for (Map.Entry<Path, Optional<String>> buffer : buffers.entrySet()) {
      catalog.setBuffer(buffer.getKey(), buffer.getValue().map(LiveIndex::searched).orElse(null));
    }
    catalog.refresh(paths);
    return catalog;
  }

  private static byte[] searched(String text) {
    return Utf8.withLineFeeds(Text.of(text).utf8());
  }

  private void work(Runnable whenComplete) {
    try {
      for (long done = 0; (done = awaitChangeAfter(done)) > 0; ) {
        boolean first = !complete;
        try {
          catchUp();
        } catch (RuntimeException | OutOfMemoryError | InternalError e) {
          setting.warnings().accept("search goes on without a full index, after " + e);
          complete = true;
        }
        if (first) {
          whenComplete.run();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** One round of the background work. */
  void catchUp() {
    Corpus saved;
    synchronized (this) {
      saved = current().saved();
    }
    indexer.catchUp(saved, !complete);
    List<Document.Held> held = new ArrayList<>();
    synchronized (this) {
      current().dropUnused();
      Corpus corpus = snapshot();
      for (int index : corpus.loose()) {
        if (corpus.documents().get(index) instanceof Document.Held document) {
          held.add(document);
        }
      }
    }
    setting.changes().update(held);
    complete = true;
  }

  private synchronized void install(Indexer.Move move) {
    Catalog current = current();
    if (move.into() != null) {
      current.add(move.into());
    }
    for (int index = 0; index < move.before().size(); index++) {
      current.replace(move.before().get(index), move.after().get(index));
    }
  }

  /** Returns the revision to catch up with, or 0 once closed. */
  private long awaitChangeAfter(long done) throws InterruptedException {
    long seen;
    synchronized (inbox) {
      while (revision == done && !closed) {
        inbox.wait();
      }
      seen = done == 0 ? revision : done;
    }
    for (int pauses = 0; ; pauses++) {
      synchronized (inbox) {
        if (closed || revision == seen || pauses == MAX_PAUSES) {
          return closed ? 0 : revision;
        }
        seen = revision;
      }
      Thread.sleep(PAUSE_MILLIS);
    }
  }

  /** Waits until the caller has the cores to spare. Returns false once closed. */
  private boolean awaitTurn() {
    try {
      while (!isClosed() && busy.getAsBoolean()) {
        Thread.sleep(BUSY_MILLIS);
      }
      return !isClosed();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private boolean isClosed() {
    synchronized (inbox) {
      return closed;
    }
  }
}
