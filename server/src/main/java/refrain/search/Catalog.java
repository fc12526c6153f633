package refrain.search;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import refrain.workspace.FoundFile;
import refrain.workspace.Walker;

/** The current document of each file, and the buffers that cover some. For one thread at a time. */
final class Catalog {
  private final Corpus.Setting setting;
  private final Cache cache;
  private final NavigableMap<Path, Document> saved = new TreeMap<>();
  private final Map<Path, Document.Held> buffers = new HashMap<>();
  private final List<Shard> shards = new ArrayList<>();
  private Walker walker;
  private @Nullable Corpus corpus;

  /** Opens the cache and checks it against the disk. */
  Catalog(Corpus.Setting setting, Cache cache) {
    this.setting = setting;
    this.cache = cache;
    this.walker = newWalker();
    Path folder = cache.folderOf(setting.roots());
    cache.tidy(folder);
    shards.addAll(cache.open(folder, Cache::delete));
    for (Document document : Inventory.match(list(null), shards)) {
      saved.put(document.path(), document);
    }
  }

  private Walker newWalker() {
    List<Path> existing = new ArrayList<>(setting.roots());
    existing.removeIf(root -> !Files.exists(root));
    return Inventory.walker(existing, setting.warnings());
  }

  private List<FoundFile> list(@Nullable Path within) {
    List<FoundFile> files = (within == null ? walker.walk() : walker.walk(within)).files();
    // The workspace may be the home folder.
    return files.stream().filter(file -> !file.path().startsWith(cache.root())).toList();
  }

  /** A null text means that the editor has closed the file. */
  void setBuffer(Path path, byte @Nullable [] text) {
    if (text == null) {
      buffers.remove(path);
      // It may have been saved, and the news of that be on its way.
      Document old = saved.get(path);
      reconcile(old == null ? Map.of() : Map.of(path, old), list(path));
    } else {
      buffers.put(path, new Document.Held(path, Stamp.NONE, text));
    }
    corpus = null;
  }

  /** Looks again at files and folders that may have come, changed or gone. */
  void refresh(Set<Path> paths) {
    boolean rulesChanged = false;
    for (Path path : paths) {
      rulesChanged |= Walker.isRuleFile(path) || setting.roots().contains(path);
      // A stamp is not trusted against the news that this very file has changed.
      if (saved.remove(path) != null) {
        corpus = null;
      } else if (Files.isDirectory(path)) {
        walker = newWalker();
      }
    }
    if (rulesChanged) {
      walker = newWalker();
      reconcile(saved, list(null));
      corpus = null;
      return;
    }
    for (Path path : paths) {
      reconcile(below(path), list(path));
    }
  }

  /** Paths sort as strings, so those inside a folder lie together. */
  private Map<Path, Document> below(Path folder) {
    Map<Path, Document> below = new HashMap<>();
    for (Document document : saved.tailMap(folder, false).values()) {
      if (!document.path().toString().startsWith(folder.toString())) {
        break;
      }
      if (document.path().startsWith(folder)) {
        below.put(document.path(), document);
      }
    }
    return below;
  }

  private void reconcile(Map<Path, Document> before, List<FoundFile> files) {
    Map<Path, Document> known = new HashMap<>(before);
    for (FoundFile file : files) {
      Document old = known.remove(file.path());
      Document current = Inventory.current(file, old == null ? List.of() : List.of(old));
      if (saved.put(file.path(), current) != current) {
        corpus = null;
      }
    }
    for (Path gone : known.keySet()) {
      saved.remove(gone);
      corpus = null;
    }
  }

  /** Gives up the shards that can no longer be believed. Returns whether there were any. */
  boolean dropUnsound() {
    boolean any = false;
    for (Iterator<Shard> each = shards.iterator(); each.hasNext(); ) {
      Shard shard = each.next();
      if (!shard.isSound()) {
        each.remove();
        shard.delete();
        saved.values().removeIf(old -> old instanceof Document.Stored in && in.shard() == shard);
        any = true;
      }
    }
    if (any) {
      reconcile(saved, list(null));
      corpus = null;
    }
    return any;
  }

  /** Deletes the shards that speak for no file any more. */
  void dropUnused() {
    Set<Shard> unused = Collections.newSetFromMap(new IdentityHashMap<>());
    unused.addAll(shards);
    for (Document document : saved.values()) {
      if (document instanceof Document.Stored stored) {
        unused.remove(stored.shard());
      }
    }
    shards.removeAll(unused);
    unused.forEach(Shard::delete);
  }

  void add(Shard shard) {
    shards.add(shard);
  }

  /** Moves a file's text elsewhere, unless the file has changed meanwhile. */
  @SuppressWarnings("ReferenceEquality") // An equal record may stand for a later state of the file.
  void replace(Document old, Document moved) {
    Document now = saved.get(old.path());
    // Looking at its folder again renews the document of a file that is not read yet.
    if (now == old
        || (now instanceof Document.OnDisk file && moved.stamp().vouchesFor(file.file()))) {
      saved.put(old.path(), moved);
      corpus = null;
    }
  }

  /** The workspace as it is on disk. */
  Corpus saved() {
    return new Corpus(new ArrayList<>(saved.values()), setting, KnownCode.NONE);
  }

  Corpus corpus() {
    if (corpus == null) {
      List<Document> documents = new ArrayList<>(saved.values());
      for (Document.Held buffer : buffers.values()) {
        int index = Collections.binarySearch(documents, buffer, Document.BY_PATH);
        if (index < 0 && (walker.admits(buffer.path()) || isOutside(buffer.path()))) {
          documents.add(~index, buffer);
        } else if (index >= 0 && !hasText(documents.get(index), buffer.text())) {
          documents.set(index, buffer);
        }
      }
      corpus = new Corpus(documents, setting, KnownCode.NONE);
    }
    return corpus;
  }

  /** Such a file is searched for as long as it is open. */
  private boolean isOutside(Path file) {
    return setting.roots().stream().noneMatch(file::startsWith);
  }

  /** Most open files are unchanged, and their shards can go on answering for them. */
  private static boolean hasText(Document document, byte[] text) {
    return document instanceof Document.Stored stored
        ? stored.text().equals(ByteBuffer.wrap(text))
        : document instanceof Document.Held held && Arrays.equals(held.text(), text);
  }
}
