package refrain.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import refrain.text.BadInput;
import refrain.workspace.FoundFile;

/** The text files of a workspace at one moment, in path order. Any thread may query it. */
public final class Corpus {
  /** A larger text file is not searched. */
  public static final int MAX_FILE_BYTES = 256 << 20;

  private final List<Document> documents;
  private final Setting setting;
  private final KnownCode knownCode;
  private final List<ShardView> shards = new ArrayList<>();

  /** For each stored document, its shard's place in {@link #shards}. */
  private final int[] shardOf;

  /** The indexes of the documents that are in no shard. */
  private final int[] loose;

  /** What all snapshots of a workspace share. */
  record Setting(List<Path> roots, ChangeTree changes, Consumer<String> warnings) {
    /** A file that cannot be read is met again by every query, but is named once. */
    static Setting of(List<Path> roots, Consumer<String> warnings) {
      List<Path> absolute = new ArrayList<>();
      for (Path root : roots) {
        absolute.add(root.toAbsolutePath().normalize());
      }
      Set<String> given = ConcurrentHashMap.newKeySet();
      return new Setting(
          absolute,
          new ChangeTree(),
          warning -> {
            if (given.add(warning)) {
              warnings.accept(warning);
            }
          });
    }
  }

  Corpus(List<Document> documents, Setting setting, KnownCode knownCode) {
    this.documents = documents;
    this.setting = setting;
    this.knownCode = knownCode;
    this.shardOf = new int[documents.size()];
    int[] unstored = new int[documents.size()];
    int count = 0;
    var numbers = new IdentityHashMap<Shard, Integer>();
    for (int index = 0; index < shardOf.length; index++) {
      if (documents.get(index) instanceof Document.Stored stored) {
        Integer number = numbers.get(stored.shard());
        if (number == null) {
          number = shards.size();
          numbers.put(stored.shard(), number);
          shards.add(new ShardView(stored.shard()));
        }
        shardOf[index] = number;
        shards.get(number).visible().set(stored.number());
        shards.get(number).indexes()[stored.number()] = index;
      } else {
        unstored[count++] = index;
      }
    }
    this.loose = Arrays.copyOf(unstored, count);
  }

  /**
   * The files under some paths as they are now. It uses the shards that a server has left for these
   * paths or for a folder above them, and builds none.
   */
  public static Corpus open(List<Path> paths, Cache cache, Consumer<String> warnings) {
    Setting setting = Setting.of(paths, warnings);
    List<FoundFile> files = Inventory.walker(paths, setting.warnings).walk().files();
    Set<Path> folders = new LinkedHashSet<>(List.of(cache.folderOf(setting.roots)));
    for (Path root : setting.roots) {
      for (Path above = root; above != null; above = above.getParent()) {
        folders.add(cache.folderOf(List.of(above)));
      }
    }
    long bytes = 0;
    for (FoundFile file : files) {
      bytes += file.size();
    }
    List<Shard> shards = new ArrayList<>();
    for (Path folder : folders) {
      if (Cache.isWorthOpening(folder, bytes)) {
        shards.addAll(cache.open(folder, rejected -> {}));
      }
    }
    return new Corpus(Inventory.match(files, shards), setting, KnownCode.NONE);
  }

  /** The same files, with tokens that need not be made again. */
  public Corpus with(KnownCode code) {
    return new Corpus(documents, setting, code);
  }

  public Page find(Query query, long offset, int limit, BooleanSupplier cancelled) {
    if (offset < 0 || limit < 0) {
      throw new BadInput("the offset and the limit cannot be negative");
    }
    Results results = search(query, cancelled);
    List<Match> matches = new ArrayList<>();
    results.forEach(offset, limit, matches::add);
    return new Page(results.total(), matches);
  }

  /** Throws {@link java.util.concurrent.CancellationException} soon after it is cancelled. */
  public Results search(Query query, BooleanSupplier cancelled) {
    Cancellation cancellation = new Cancellation(cancelled);
    PathFilter filter = new PathFilter(query, setting.roots);
    Corpus part = filter.admitsAll() ? this : only(filter::admits);
    Hits hits =
        query.mode() == Mode.RENAMED
            ? new RenamedHits(part, query.patterns().get(0), cancellation)
            : new TextHits(part, scanner(query, cancellation), cancellation);
    return new Results(hits, part.documents.size(), cancellation);
  }

  private static Scanner scanner(Query query, Cancellation cancellation) {
    if (query.mode() == Mode.LITERAL) {
      return new Literals(query.patterns(), query.ignoreCase(), query.wholeWord());
    }
    return new LineScanner(
        query.mode() == Mode.REGEX
            ? new RegexPattern(query, cancellation)
            : new FuzzyPattern(query, cancellation),
        cancellation);
  }

  /** A workspace without files. */
  public static Corpus empty() {
    return new Corpus(List.of(), Setting.of(List.of(), warning -> {}), KnownCode.NONE);
  }

  public boolean has(Path file) {
    return indexOf(file) >= 0;
  }

  /**
   * A file's text in the form of {@link Utf8}, if an editor may have it otherwise than the disk.
   */
  public byte @Nullable [] unsavedText(Path file) {
    int index = indexOf(file);
    return index >= 0 && documents.get(index) instanceof Document.Held held ? held.text() : null;
  }

  private int indexOf(Path file) {
    Document key = new Document.Held(file, Stamp.NONE, new byte[0]);
    return Collections.binarySearch(documents, key, Document.BY_PATH);
  }

  /** The same files, with a text in the form of {@link Utf8} added or in its namesake's place. */
  public Corpus holding(Path path, byte[] text) {
    Document document = new Document.Held(path, Stamp.NONE, text);
    List<Document> all = new ArrayList<>(documents);
    int index = indexOf(path);
    if (index >= 0) {
      all.set(index, document);
    } else {
      all.add(~index, document);
    }
    return new Corpus(all, setting, knownCode);
  }

  public Corpus only(Predicate<Path> admitted) {
    List<Document> part = new ArrayList<>(documents.size());
    for (Document document : documents) {
      if (admitted.test(document.path())) {
        part.add(document);
      }
    }
    return new Corpus(part, setting, knownCode);
  }

  List<Document> documents() {
    return documents;
  }

  List<ShardView> shards() {
    return shards;
  }

  int shardOf(int storedDocument) {
    return shardOf[storedDocument];
  }

  int[] loose() {
    return loose;
  }

  ChangeTree changes() {
    return setting.changes;
  }

  KnownCode knownCode() {
    return knownCode;
  }

  void warn(String message) {
    setting.warnings.accept(message);
  }

  TextReader reader() {
    return new TextReader(setting.warnings);
  }
}
