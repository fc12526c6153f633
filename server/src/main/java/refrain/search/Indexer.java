package refrain.search;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides where the text of saved files should be, and moves it there. */
final class Indexer {
  /** Each builder takes about 25 MB. */
  private static final int MAX_BUILDERS = 16;

  /**
   * Bytes of text: in a shard, in a file that has a shard to itself, and in the changed files
   * before they get one. Larger shards would answer sooner, but sort more slowly for each byte.
   */
  record Sizes(int shardBytes, int fileBytes, int heldBytes) {
    static final Sizes DEFAULT = new Sizes(4 << 20, ShardLayout.MAX_TEXT_BYTES, 256 << 10);
  }

  /** The text of {@code before.get(i)} is now at {@code after.get(i)}. */
  record Move(List<Document> before, List<? extends Document> after, @Nullable Shard into) {}

  private final Cache cache;
  private final Sizes sizes;
  private final Path folder;
  private final Consumer<String> warnings;
  private final Consumer<Move> moved;

  /** Blocks while building would get in the way, and says whether to go on. */
  private final BooleanSupplier awaitTurn;

  private volatile boolean cacheFailed;

  Indexer(
      Cache cache,
      Sizes sizes,
      Corpus.Setting setting,
      Consumer<Move> moved,
      BooleanSupplier awaitTurn) {
    this.cache = cache;
    this.sizes = sizes;
    this.folder = cache.folderOf(setting.roots());
    this.warnings = setting.warnings();
    this.moved = moved;
    this.awaitTurn = awaitTurn;
  }

  /** With {@code storeAll}, even a few files get a shard, so that a restart finds them. */
  void catchUp(Corpus saved, boolean storeAll) {
    List<Document> loose = new ArrayList<>();
    long bytes = 0;
    for (int index : saved.loose()) {
      Document document = saved.documents().get(index);
      if (!(document instanceof Document.OnDisk file && file.tooLarge())) {
        loose.add(document);
        bytes += document.size();
      }
    }
    boolean needsShard = bytes > sizes.heldBytes || (storeAll && !loose.isEmpty());
    if (!cacheFailed && (needsShard || saved.shards().stream().anyMatch(Indexer::isMostlyStale))) {
      absorbShards(saved, loose, bytes);
      loose.sort(Document.BY_PATH);
      Deque<Document> queue = new ArrayDeque<>(loose);
      Parallel.together(Math.min(Parallel.cores(), MAX_BUILDERS), () -> build(queue));
    } else if (bytes <= sizes.heldBytes) {
      hold(loose);
    }
  }

  private static boolean isMostlyStale(ShardView view) {
    return 2 * view.bytesOf(view.visible()) < view.shard().length();
  }

  /**
   * Adds the documents of wasteful shards, and of those not much larger than the new one. Sizes so
   * grow geometrically: there are few small shards, and no file is sorted often.
   */
  private void absorbShards(Corpus saved, List<Document> into, long looseBytes) {
    List<ShardView> smallestFirst = new ArrayList<>(saved.shards());
    smallestFirst.sort(Comparator.comparingInt(view -> view.shard().length()));
    long bytes = looseBytes;
    for (ShardView view : smallestFirst) {
      int length = view.shard().length();
      boolean small =
          length <= Math.max(sizes.heldBytes, 2 * bytes) && length < sizes.shardBytes / 2;
      if (small || isMostlyStale(view)) {
        view.visible().stream().forEach(number -> into.add(view.shard().documents().get(number)));
        bytes += view.bytesOf(view.visible());
      }
    }
  }

  private void hold(List<Document> documents) {
    TextReader reader = new TextReader(warnings);
    for (Document document : documents) {
      if (document instanceof Document.OnDisk) {
        Document held = read(document, reader);
        moved.accept(new Move(List.of(document), List.of(held), null));
      }
    }
  }

  private static Document.Held read(Document document, TextReader reader) {
    Stamp stamp =
        document instanceof Document.OnDisk file ? Stamp.of(file.file()) : document.stamp();
    boolean whole = reader.read(document);
    return new Document.Held(document.path(), whole ? stamp : Stamp.NONE, reader.keep());
  }

  private void build(Deque<Document> queue) {
    ShardWriter writer = new ShardWriter(sizes.shardBytes);
    try {
      for (var sources = fill(writer, queue); !sources.isEmpty(); sources = fill(writer, queue)) {
        Shard shard = cache.store(folder, writer.layout().fileLength(), writer::writeTo);
        moved.accept(new Move(sources, shard.documents(), shard));
      }
    } catch (IOException e) {
      cacheFailed = true;
      warnings.accept(
          "search goes on without a full index, and so more slowly: cannot write to "
              + cache.root()
              + " ("
              + Cache.reason(e)
              + ")");
    }
  }

  /** One builder reads at a time, so that a shard holds neighbours and a page needs few shards. */
  private synchronized List<Document> fill(ShardWriter writer, Deque<Document> queue)
      throws IOException {
    TextReader reader = new TextReader(warnings);
    List<Document> sources = new ArrayList<>();
    while (!queue.isEmpty()) {
      if (cacheFailed || !awaitTurn.getAsBoolean()) {
        return List.of();
      }
      Document document = queue.element();
      Document.Held read = read(document, reader);
      if (read.size() >= sizes.fileBytes) {
        Document large =
            document instanceof Document.OnDisk file
                ? new Document.OnDisk(file.file(), true)
                : document;
        moved.accept(new Move(List.of(document), List.of(large), null));
      } else if (writer.hasRoomFor(read.size())) {
        writer.add(read);
        sources.add(document);
      } else {
        break;
      }
      queue.remove();
    }
    return sources;
  }
}
