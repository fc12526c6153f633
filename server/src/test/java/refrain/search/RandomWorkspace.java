package refrain.search;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * A live index of tiny shards over real files, beside a plain map of what the files hold. Its steps
 * leave documents in every state: stored, hidden in a shard, held, unsaved and not yet read.
 */
public final class RandomWorkspace implements AutoCloseable {
  private final Random random;
  private final Supplier<String> texts;
  private final String extension;
  private final Path scratch = Files.createTempDirectory("refrain").toRealPath();
  private final Path root = Files.createDirectory(scratch.resolve("files"));
  private final Cache cache = new Cache(scratch.resolve("cache"));
  private final Map<Path, String> saved = new HashMap<>();
  private final Map<Path, String> buffers = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Indexer.Sizes sizes;
  private LiveIndex index;

  public RandomWorkspace(Random random, String extension, Supplier<String> texts)
      throws IOException {
    this.random = random;
    this.texts = texts;
    this.extension = extension;
    int typical = 1;
    for (int file = 0; file < 8; file++) {
      String text = texts.get();
      write(anyPath(), text);
      typical += text.getBytes(UTF_8).length / 8;
    }
    int shardBytes = 8 + typical * (1 + random.nextInt(12));
    sizes = new Indexer.Sizes(shardBytes, shardBytes + typical / 2, typical * random.nextInt(4));
    index = new LiveIndex(List.of(root), cache, sizes, warnings::add);
    index.catchUp();
  }

  /** What each file holds for its reader, with LF for every line end. */
  public SortedMap<Path, String> texts() {
    SortedMap<Path, String> all = new TreeMap<>(saved);
    all.putAll(buffers);
    all.replaceAll((path, text) -> withLineFeeds(text));
    return all;
  }

  public static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** As the server sees it, or at times as a command does. */
  public Corpus corpus() {
    return buffers.isEmpty() && random.nextInt(4) == 0
        ? Corpus.open(List.of(root), cache, warnings::add)
        : index.snapshot();
  }

  public void step() throws IOException {
    Path path = anyPath();
    switch (random.nextInt(12)) {
      case 0, 1, 2 -> {
        buffers.put(path, random.nextBoolean() ? texts.get() : saved.getOrDefault(path, ""));
        index.edited(path, buffers.get(path));
      }
      case 3, 4, 5, 6 -> {
        write(path, buffers.containsKey(path) ? buffers.get(path) : texts.get());
        index.changedOnDisk(path);
      }
      case 7, 8 -> {
        buffers.keySet().forEach(index::closed);
        buffers.clear();
      }
      case 9 -> {
        Path gone = random.nextInt(3) == 0 ? path.getParent() : path;
        Folders.delete(gone);
        saved.keySet().removeIf(file -> file.startsWith(gone));
        Files.createDirectories(path.getParent());
        index.changedOnDisk(gone);
      }
      default -> restart(path);
    }
    if (random.nextBoolean()) {
      index.catchUp();
    }
  }

  /** A file changes while no index is running. */
  private void restart(Path changed) throws IOException {
    if (random.nextBoolean()) {
      saved.keySet().forEach(Folders::awaitStamp);
      new LiveIndex(List.of(root), cache, sizes, warnings::add).catchUp();
    }
    write(changed, texts.get());
    buffers.clear();
    index = new LiveIndex(List.of(root), cache, sizes, warnings::add);
  }

  private Path anyPath() {
    return root.resolve("d" + random.nextInt(3)).resolve("f" + random.nextInt(4) + extension);
  }

  private void write(Path path, String text) throws IOException {
    Files.createDirectories(path.getParent());
    Files.writeString(path, text, random.nextInt(6) == 0 ? UTF_16 : UTF_8);
    saved.put(path, text);
  }

  @Override
  public void close() throws IOException {
    Folders.delete(scratch);
    assertEquals(List.of(), warnings);
  }
}
