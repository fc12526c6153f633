package refrain.live;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import refrain.search.Cache;
import refrain.search.Corpus;
import refrain.search.LiveIndex;

/** The search index of the present workspace folders. Any thread may call it. */
public final class LiveSearch {
  private final Cache cache = Cache.ofUser();
  private final Editor editor;
  private final BooleanSupplier busy;
  private final Runnable whenComplete;
  private final Map<Path, String> texts = new HashMap<>();
  private volatile LiveIndex index;

  /** The index is built in the background, but not while {@code busy} holds. */
  public LiveSearch(Editor editor, BooleanSupplier busy, Runnable whenComplete) {
    this.busy = busy;
    this.editor = editor;
    this.whenComplete = whenComplete;
    this.index = new LiveIndex(List.of(), cache, editor::log);
  }

  public boolean isComplete() {
    return index.isComplete();
  }

  /** Every text, with all changes so far. It may read the disk. */
  public Corpus snapshot() {
    return index.snapshot();
  }

  synchronized void setRoots(List<Path> roots) {
    LiveIndex next = new LiveIndex(roots, cache, editor::log);
    texts.forEach(next::edited);
    index.close();
    index = next;
    next.start(busy, whenComplete);
  }

  synchronized void edited(Buffer buffer) {
    String text = buffer.content() == null ? "" : buffer.content();
    texts.put(buffer.path(), text);
    index.edited(buffer.path(), text);
  }

  synchronized void closed(Buffer buffer) {
    texts.remove(buffer.path());
    index.closed(buffer.path());
  }

  synchronized void changedOnDisk(Path path) {
    index.changedOnDisk(path);
  }
}
