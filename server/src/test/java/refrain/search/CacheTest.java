package refrain.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever happens to the cache, it costs time and never changes an answer. */
class CacheTest {
  private static final int FILES = 20;
  private static final Indexer.Sizes SMALL = new Indexer.Sizes(3000, 3000, 0);

  @TempDir Path root;
  @TempDir Path store;
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void writeFiles() throws IOException {
    Letters letters = new Letters(new Random(1));
    for (int file = 0; file < FILES; file++) {
      Files.writeString(root.resolve(file + ".txt"), letters.exactly(200) + "\nneedle " + file);
    }
    Folders.awaitStamp(root.resolve(FILES - 1 + ".txt"));
  }

  @Test
  void aRestartUsesTheShardsAndWritesNone() throws IOException {
    indexed(new Cache(store));
    List<Path> shards = Folders.filesIn(store);
    assertTrue(shards.size() > 1);
    assertEquals(0, oneOff().loose().length);
    assertEquals(0, index(new Cache(store)).snapshot().loose().length);
    indexed(new Cache(store));
    assertEquals(shards, Folders.filesIn(store));
    assertEquals(FILES, Folders.filesIn(root).size());
    assertEquals(
        "rwx------",
        PosixFilePermissions.toString(Files.getPosixFilePermissions(shards.get(0).getParent())));
  }

  @Test
  void aSearchOfSomeFilesUsesTheShardsOfTheWorkspaceAboveThem() throws IOException {
    indexed(new Cache(store));
    List<Path> paths = List.of(root.resolve("3.txt"), root.resolve("4.txt"));
    Corpus part = Corpus.open(paths, new Cache(store), warnings::add);
    assertEquals(0, part.loose().length);
    assertEquals(2, total(part, "needle"));
  }

  @Test
  void aRewriteThatKeepsSizeAndTimeIsSeen() throws IOException {
    indexed(new Cache(store));
    Path file = root.resolve("3.txt");
    FileTime modified = Files.getLastModifiedTime(file);
    Files.writeString(file, Files.readString(file).replace("needle", "noodle"));
    Files.setLastModifiedTime(file, modified);
    assertEquals(1, total(oneOff(), "noodle"));
    assertEquals(FILES - 1, total(index(new Cache(store)).snapshot(), "needle"));
  }

  @Test
  void aShardThatIsCutShortOrOfAnotherVersionIsRebuilt() throws IOException {
    List<UnaryOperator<byte[]>> damages =
        List.of(
            bytes -> new byte[0],
            bytes -> Arrays.copyOf(bytes, bytes.length - 1),
            bytes -> new byte[bytes.length],
            bytes -> flipped(bytes, Long.BYTES + Integer.BYTES - 1));
    for (UnaryOperator<byte[]> damage : damages) {
      indexed(new Cache(store));
      for (Path shard : Folders.filesIn(store)) {
        Files.write(shard, damage.apply(Files.readAllBytes(shard)));
      }
      assertEquals(FILES, oneOff().loose().length);
      assertEquals(FILES, total(indexed(new Cache(store)).snapshot(), "needle"));
      assertEquals(0, oneOff().loose().length);
    }
  }

  @Test
  void noChangedByteChangesAnAnswer() throws IOException {
    Query query = Query.literal("needle 1");
    Page expected = indexed(new Cache(store)).snapshot().find(query, 0, 100, () -> false);
    Path shard = Folders.filesIn(store).get(0);
    byte[] sound = Files.readAllBytes(shard);
    for (int at = 0; at < sound.length; at += at < ShardLayout.HEADER_BYTES ? 1 : 101) {
      Files.write(shard, flipped(sound, at));
      assertEquals(expected, oneOff().find(query, 0, 100, () -> false), "byte " + at);
    }
  }

  @Test
  void aRunningIndexOutlivesDamageAndDeletion() throws IOException {
    LiveIndex index = indexed(new Cache(store));
    Files.write(Folders.filesIn(store).get(0), new byte[3]);
    assertEquals(FILES, total(index.snapshot(), "needle"));
    Folders.delete(store);
    assertEquals(FILES, total(index.snapshot(), "needle"));
    index.catchUp();
    assertEquals(0, index.snapshot().loose().length);
  }

  @Test
  void aCacheThatCannotBeWrittenIsDoneWithoutAndNamedOnce() throws IOException {
    Path file = Files.createFile(store.resolve("file"));
    for (Cache cache : List.of(new Cache(file.resolve("cache")), new Cache(store, 8_000))) {
      warnings.clear();
      LiveIndex index = indexed(cache);
      index.catchUp();
      assertTrue(index.isComplete());
      assertEquals(FILES, total(index.snapshot(), "needle"));
      assertEquals(1, warnings.size(), warnings::toString);
      assertTrue(warnings.get(0).contains(cache.root().toString()), warnings.get(0));
    }
  }

  @Test
  void aCacheThatOthersCanWriteIsNotRead() throws IOException {
    indexed(new Cache(store));
    Files.setPosixFilePermissions(store, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertEquals(FILES, oneOff().loose().length);
  }

  @Test
  void theBoundGrowsWithTheDiskWithinLimits() {
    assertEquals(4L << 30, Cache.boundOn(0));
    assertEquals(10L << 30, Cache.boundOn(200L << 30));
    assertEquals(16L << 30, Cache.boundOn(4L << 40));
  }

  @Test
  void theLongestUnusedWorkspaceMakesRoom(@TempDir Path other) throws IOException {
    indexed(new Cache(store));
    long bytes = 0;
    for (Path shard : Folders.filesIn(store)) {
      bytes += Files.size(shard);
    }
    Files.writeString(other.resolve("a.txt"), "x".repeat(1000));
    new LiveIndex(List.of(other), new Cache(store, bytes), SMALL, warnings::add).catchUp();
    assertFalse(Files.exists(new Cache(store).folderOf(List.of(root))));
    assertEquals(1, Folders.filesIn(store).size());
    assertEquals(List.of(), warnings);
  }

  @Test
  void aWriterThatIsKilledLeavesNothingThatIsBelieved() throws Exception {
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                StalledWriter.class.getName(),
                root.toString(),
                store.toString())
            .start();
    try {
      assertEquals("writing", writer.inputReader().readLine());
      // Another process shares the folder while the first is in the middle of its write.
      assertEquals(FILES, total(indexed(new Cache(store)).snapshot(), "needle"));
    } finally {
      writer.destroyForcibly().waitFor();
    }
    Path half =
        Folders.filesIn(store).stream()
            .filter(file -> file.toString().endsWith(".tmp"))
            .findFirst()
            .orElseThrow();
    assertTrue(Files.size(half) > 0);
    assertEquals(0, total(oneOff(), "stalled"));
    Files.setLastModifiedTime(half, FileTime.fromMillis(0));
    assertEquals(FILES, total(indexed(new Cache(store)).snapshot(), "needle"));
    assertFalse(Files.exists(half));
  }

  @Test
  void aFullDiskLeavesNoPartOfAShard() throws IOException {
    Cache cache = new Cache(store);
    Cache.Content failing =
        out -> {
          out.write(new byte[100]);
          throw new IOException("No space left on device");
        };
    IOException failure =
        assertThrows(
            IOException.class, () -> cache.store(cache.folderOf(List.of(root)), 200, failing));
    assertEquals("No space left on device", Cache.reason(failure));
    assertEquals(List.of(), Folders.filesIn(store));
  }

  /** Stores a shard that claims another text for a file, and stops before the last step. */
  static final class StalledWriter {
    public static void main(String[] folders) throws IOException {
      List<Path> roots = List.of(Path.of(folders[0]));
      var file = Inventory.walker(roots, warning -> {}).walk().files().get(0);
      ShardWriter writer = new ShardWriter(SMALL.shardBytes());
      writer.add(new Document.Held(file.path(), Stamp.of(file), Utf8.of("stalled")));
      Cache cache = new Cache(Path.of(folders[1]));
      cache.store(
          cache.folderOf(roots),
          writer.layout().fileLength(),
          (OutputStream out) -> {
            String name = writer.writeTo(out);
            System.out.println("writing");
            return name + System.in.read();
          });
    }
  }

  private static byte[] flipped(byte[] bytes, int at) {
    byte[] copy = bytes.clone();
    copy[at] ^= 1;
    return copy;
  }

  private LiveIndex index(Cache cache) {
    return new LiveIndex(List.of(root), cache, SMALL, warnings::add);
  }

  private LiveIndex indexed(Cache cache) {
    LiveIndex index = index(cache);
    index.catchUp();
    return index;
  }

  private Corpus oneOff() {
    return Corpus.open(List.of(root), new Cache(store), warnings::add);
  }

  private static long total(Corpus corpus, String pattern) {
    return corpus.find(Query.literal(pattern), 0, 0, () -> false).total();
  }
}
