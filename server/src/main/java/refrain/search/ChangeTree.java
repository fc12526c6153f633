package refrain.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import refrain.suffix.SuffixTree;

/**
 * A generalized suffix tree of changed and unsaved files, with their case folded. It only rules
 * documents out, so it may lag: a version that it lacks is scanned, and no query waits for it.
 */
final class ChangeTree {
  /** The tree takes some 60 bytes a character. */
  static final int MAX_CHARACTERS = 400_000;

  /** A shorter literal has so many leaves that a scan is quicker. */
  private static final int SHORTEST_USEFUL = 3;

  private final ReentrantLock lock = new ReentrantLock();
  private final SuffixTree tree = new SuffixTree();
  private final IdentityHashMap<Document.Held, Integer> numbers = new IdentityHashMap<>();
  private long size;

  /** Makes the tree hold these documents, as far as they fit. */
  void update(List<Document.Held> documents) {
    Set<Document> wanted = identitySet();
    wanted.addAll(documents);
    lock.lock();
    try {
      for (Document.Held old : new ArrayList<>(numbers.keySet())) {
        if (!wanted.contains(old)) {
          tree.remove(numbers.remove(old));
          size -= old.size();
        }
      }
      for (Document.Held document : documents) {
        if (!numbers.containsKey(document) && size + document.size() <= MAX_CHARACTERS) {
          int[] text = folded(Utf8.characters(document.text()));
          int[] starts = new int[text.length];
          Arrays.setAll(starts, at -> at);
          numbers.put(document, tree.add(text, starts));
          size += document.size();
        }
      }
    } finally {
      lock.unlock();
    }
  }

  /** Documents that are known to hold no member of one of these sets. */
  Set<Document> lacking(List<Literals> required) {
    Set<Document> lacking = identitySet();
    if (!lock.tryLock()) {
      return lacking;
    }
    try {
      for (Literals literals : required) {
        if (!numbers.isEmpty() && literals.shortest() >= SHORTEST_USEFUL) {
          BitSet holding = holding(literals);
          for (Map.Entry<Document.Held, Integer> entry : numbers.entrySet()) {
            if (!holding.get(entry.getValue())) {
              lacking.add(entry.getKey());
            }
          }
        }
      }
      return lacking;
    } finally {
      lock.unlock();
    }
  }

  private BitSet holding(Literals literals) {
    BitSet holding = new BitSet();
    for (int[] member : literals.members()) {
      int node = tree.locate(folded(member.clone()));
      if (node != SuffixTree.ABSENT) {
        tree.leaves(
            node,
            (document, offset) -> {
              holding.set(document);
              return holding.cardinality() < numbers.size();
            });
      }
    }
    return holding;
  }

  private static int[] folded(int[] characters) {
    for (int index = 0; index < characters.length; index++) {
      characters[index] = CaseFold.of(characters[index]);
    }
    return characters;
  }

  private static Set<Document> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
