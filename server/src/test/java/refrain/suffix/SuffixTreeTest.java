package refrain.suffix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import refrain.suffix.RandomTexts.Sample;

class SuffixTreeTest {
  @Property(tries = 400, seed = "1")
  void hasTheBranchingsOfItsDocumentsAfterAnyAddsAndRemovals(@ForAll long seed) {
    Random random = new Random(seed);
    int style = random.nextInt(72);
    SuffixTree tree = new SuffixTree();
    Map<Integer, Sample> documents = new TreeMap<>();
    for (int step = 0; step < 30; step++) {
      if (random.nextInt(5) < documents.size()) {
        int document = List.copyOf(documents.keySet()).get(random.nextInt(documents.size()));
        documents.remove(document);
        tree.remove(document);
      } else {
        Sample sample = RandomTexts.sample(random, style);
        documents.put(tree.add(sample.suffixes()), sample);
      }
      if (step % 10 == 9) {
        assertEquals(RandomTexts.branchings(documents), branchings(tree, documents));
      }
    }
    documents.keySet().forEach(tree::remove);
    assertEquals(1, tree.size());
  }

  @Property(tries = 300, seed = "2")
  void locatesEverySuffixThatBeginsWithAPattern(@ForAll long seed) {
    Random random = new Random(seed);
    int style = random.nextInt(72);
    Sample sample = RandomTexts.sample(random, style);
    SuffixTree tree = new SuffixTree();
    tree.add(sample.suffixes());
    int[] letters = Arrays.copyOf(RandomTexts.sample(random, style).letters(), random.nextInt(6));
    int[] pattern = RandomTexts.encode(letters);
    List<Integer> wanted = new Sample(letters, Suffixes.of(pattern, new int[] {0})).canonical(0);

    List<String> expected = new ArrayList<>();
    for (int i = 0; i < sample.suffixes().count(); i++) {
      if (sample.canonical(i).stream().limit(pattern.length).toList().equals(wanted)) {
        expected.add("0:" + sample.suffixes().starts()[i]);
      }
    }
    int node = tree.locate(pattern);
    List<String> found = node == SuffixTree.ABSENT ? List.of() : leaves(tree, node);
    assertEquals(RandomTexts.describe(0, expected), RandomTexts.describe(0, found));
  }

  private static List<String> branchings(SuffixTree tree, Map<Integer, Sample> documents) {
    Set<Integer> nodes = new HashSet<>();
    documents.forEach(
        (document, sample) -> {
          for (int i = 0; i < sample.suffixes().count(); i++) {
            int node = tree.parent(tree.leaf(document, i));
            while (node != SuffixTree.ROOT && nodes.add(node)) {
              node = tree.parent(node);
            }
          }
        });
    return nodes.stream()
        .map(node -> RandomTexts.describe(tree.depth(node), leaves(tree, node)))
        .sorted()
        .toList();
  }

  private static List<String> leaves(SuffixTree tree, int node) {
    List<String> names = new ArrayList<>();
    tree.leaves(node, (document, offset) -> names.add(document + ":" + offset));
    return names;
  }
}
