package refrain.live;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports the entries of some folders as they are created, changed and deleted. */
final class DiskWatcher {
  /** A key follows its folder through a rename, so only this map knows the present name. */
  private final Map<WatchKey, Path> folders = new HashMap<>();

  private final Consumer<List<Path>> listener;
  private final Editor editor;
  private @Nullable WatchService service;
  private boolean complained;

  /** The listener is called on the watcher's own thread. */
  DiskWatcher(Consumer<List<Path>> listener, Editor editor) {
    this.listener = listener;
    this.editor = editor;
  }

  /** Returns whether any folder was not yet watched, and so may have changed unseen. */
  synchronized boolean watch(Collection<Path> wanted) {
    boolean anyNew = false;
    for (Path folder : wanted) {
      try {
        WatchKey key = folder.register(service(), ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
        anyNew |= folders.put(key, folder) == null;
      } catch (NoSuchFileException | NotDirectoryException | AccessDeniedException e) {
        // Its parent reports when that changes.
      } catch (IOException e) {
        complain(folder, e);
        break;
      }
    }
    return anyNew;
  }

  synchronized void keepOnly(Set<Path> wanted) {
    for (WatchKey key : List.copyOf(folders.keySet())) {
      if (!wanted.contains(folders.get(key))) {
        folders.remove(key);
        key.cancel();
      }
    }
  }

  private WatchService service() throws IOException {
    if (service == null) {
      WatchService started = FileSystems.getDefault().newWatchService();
      Thread thread = new Thread(() -> listen(started), "refrain-watcher");
      thread.setDaemon(true);
      thread.start();
      service = started;
    }
    return service;
  }

  private void listen(WatchService events) {
    try {
      while (true) {
        listener.accept(changes(events.take()));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized List<Path> changes(WatchKey key) {
    List<Path> changed = new ArrayList<>();
    Path folder = folders.get(key);
    if (folder != null) {
      for (WatchEvent<?> event : key.pollEvents()) {
        // An overflow names no entry: any of them may have changed.
        changed.add(event.context() instanceof Path name ? folder.resolve(name) : folder);
      }
    }
    if (!key.reset()) {
      folders.remove(key);
    }
    return changed;
  }

  private void complain(Path folder, IOException failure) {
    if (!complained) {
      complained = true;
      editor.alert(
          "cannot watch "
              + folder
              + " ("
              + failure.getMessage()
              + "), so changes made outside the editor may be missed."
              + " On Linux, raise the limits under fs.inotify.");
    }
  }
}
