package refrain.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveIndexTest {
  @TempDir Path root;
  @TempDir Path store;

  @Test
  void buildsOnlyOnceItsCallerIsIdleAndAnswersMeanwhile() throws Exception {
    Folders.awaitStamp(Files.writeString(root.resolve("a.txt"), "needle"));
    AtomicBoolean busy = new AtomicBoolean(true);
    CountDownLatch asked = new CountDownLatch(2);
    CountDownLatch complete = new CountDownLatch(1);
    try (LiveIndex index = index()) {
      index.start(
          () -> {
            asked.countDown();
            return busy.get();
          },
          complete::countDown);
      asked.await();
      assertEquals(1, total(index, "needle"));
      assertFalse(index.isComplete());
      assertEquals(List.of(), Folders.filesIn(store));
      // News that changes nothing must not void the build that is under way.
      index.changedOnDisk(root);
      busy.set(false);
      complete.await();
      assertTrue(index.isComplete());
      assertEquals(1, Folders.filesIn(store).size());
    }
  }

  @Test
  void followsChangesToWhatGitIgnores() throws IOException {
    Files.createDirectory(root.resolve(".git"));
    Files.writeString(root.resolve("a.log"), "needle");
    Files.writeString(root.resolve("b.bin"), "needle\0\1\2");
    LiveIndex index = index();
    index.catchUp();
    assertEquals(1, total(index, "needle"));
    index.changedOnDisk(Files.writeString(root.resolve(".gitignore"), "*.log"));
    index.edited(root.resolve("unsaved.log"), "needle");
    assertEquals(0, total(index, "needle"));
    index.changedOnDisk(Files.writeString(root.resolve(".gitignore"), ""));
    assertEquals(2, total(index, "needle"));
  }

  @Test
  void theTreeOfChangedFilesRulesOutThoseWithoutThePattern() {
    LiveIndex index = index();
    index.edited(root.resolve("with.txt"), "a Needle here");
    index.edited(root.resolve("without.txt"), "only hay");
    index.catchUp();
    Corpus corpus = index.snapshot();
    assertEquals(
        Set.of(corpus.documents().get(1)),
        corpus.changes().lacking(List.of(new Literals(List.of("needle"), true, false))));
  }

  @Test
  void everyModeCanBeCancelled() {
    LiveIndex index = index();
    index.edited(root.resolve("A.java"), "needle");
    for (Mode mode : Mode.values()) {
      Query query = new Query(List.of("needle"), mode, false, false, 1, List.of(), List.of());
      assertThrows(
          CancellationException.class, () -> index.snapshot().find(query, 0, 1, () -> true));
    }
  }

  @Test
  void aPreviewOfAVeryLongLineIsClippedBetweenCharacters() {
    LiveIndex index = index();
    index.edited(root.resolve("a.txt"), "😀".repeat(5000) + "needle" + "语".repeat(5000));
    Match match =
        index.snapshot().find(Query.literal("needle"), 0, 1, () -> false).matches().get(0);
    assertEquals(10_001, match.range().start().column());
    assertEquals("😀".repeat(15) + "needle" + "语".repeat(18), match.preview());
    assertEquals("needle", match.preview().substring(match.previewStart(), match.previewEnd()));

    index.edited(root.resolve("a.txt"), "语".repeat(500) + "needle" + "语".repeat(5000));
    match = index.snapshot().find(Query.literal("needle"), 0, 1, () -> false).matches().get(0);
    assertEquals("语".repeat(334) + "needle" + "语".repeat(332), match.preview());
  }

  private LiveIndex index() {
    return new LiveIndex(List.of(root), new Cache(store), warning -> {});
  }

  private static long total(LiveIndex index, String pattern) {
    return index.snapshot().find(Query.literal(pattern), 0, 0, () -> false).total();
  }
}
