package refrain.suffix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import refrain.suffix.RandomTexts.Sample;

class TopDownTest {
  @Property(tries = 300, seed = "1")
  void visitsEveryBranchingOnce(@ForAll long seed) {
    Random random = new Random(seed);
    Map<Integer, Sample> documents = documents(random, random.nextInt(6));

    assertEquals(RandomTexts.branchings(documents), visited(documents, document -> true));
  }

  @Property(tries = 3, seed = "2")
  void visitsTheSameWhenSplitIntoTasks(@ForAll long seed) {
    Random random = new Random(seed);
    Map<Integer, Sample> documents = new TreeMap<>();
    while (documents.size() < 900) {
      documents.put(documents.size(), RandomTexts.sample(random, 4));
    }

    assertEquals(RandomTexts.branchings(documents), visited(documents, document -> true));
  }

  @Property(tries = 200, seed = "3")
  void visitsOnlyWhatAWantedDocumentTouches(@ForAll long seed) {
    Map<Integer, Sample> documents = documents(new Random(seed), 4);

    assertEquals(
        RandomTexts.branchings(documents).stream().filter(node -> node.contains("2:")).toList(),
        visited(documents, document -> document == 2));
  }

  private static Map<Integer, Sample> documents(Random random, int count) {
    int style = random.nextInt(72);
    Map<Integer, Sample> documents = new TreeMap<>();
    while (documents.size() < count) {
      documents.put(documents.size(), RandomTexts.sample(random, style));
    }
    return documents;
  }

  private static List<String> visited(Map<Integer, Sample> documents, IntPredicate wanted) {
    List<String> nodes = Collections.synchronizedList(new ArrayList<>());
    TopDown.walk(
        documents.values().stream().map(Sample::suffixes).toList(),
        wanted,
        () ->
            node -> {
              List<String> leaves = new ArrayList<>();
              for (int leaf = 0; leaf < node.size(); leaf++) {
                leaves.add(node.document(leaf) + ":" + node.offset(leaf));
              }
              nodes.add(RandomTexts.describe(node.depth(), leaves));
            });
    return nodes.stream().sorted().toList();
  }
}
