package refrain.clones;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import refrain.suffix.LongList;
import refrain.suffix.SuffixTree;
import refrain.suffix.Suffixes;

/** The exact or the parameterized tree of one language family, read from one file's leaves up. */
final class LiveTree {
  private static final int NO_DOCUMENT = -1;

  private final Kind kind;
  private final Criteria criteria;
  private final SuffixTree tree = new SuffixTree();

  /** By document number. The slot of a removed file holds null until it is used again. */
  private final List<Code> documents = new ArrayList<>();

  private final Map<Code, Integer> numbers = new IdentityHashMap<>();

  LiveTree(Kind kind, Criteria criteria) {
    this.kind = kind;
    this.criteria = criteria;
  }

  void addAll(List<Code> codes) {
    int suffixes = 0;
    for (Code code : codes) {
      suffixes += code.suffixes(kind).count();
    }
    tree.reserve(suffixes);
    codes.forEach(this::add);
  }

  void add(Code code) {
    int number = tree.add(code.suffixes(kind));
    if (number == documents.size()) {
      documents.add(code);
    } else {
      documents.set(number, code);
    }
    numbers.put(code, number);
  }

  void remove(Code code) {
    int number = number(code);
    tree.remove(number);
    documents.set(number, null);
    numbers.remove(code);
  }

  /** The classes that have an occurrence in a file. */
  List<Clone> repeatsOf(Code code) {
    Repeats repeats = new Repeats(kind, documents, criteria);
    int number = number(code);
    Suffixes suffixes = code.suffixes(kind);
    int minTokens = criteria.minTokens(kind);
    IntSet seen = new IntSet();
    for (int i = 0; i < suffixes.count(); i++) {
      int node = tree.parent(tree.leaf(number, i));
      for (; isDeep(node, minTokens) && seen.add(node); node = tree.parent(node)) {
        int parentDepth = tree.depth(tree.parent(node));
        int length = repeats.stretch(number, suffixes.starts()[i], tree.depth(node), parentDepth);
        if (length > 0) {
          repeats.add(leaves(node), length, parentDepth);
        }
      }
    }
    return repeats.clones();
  }

  /** The seeds that have one end in a file. */
  List<Seeds.Batch> seedsOf(Code code) {
    int number = number(code);
    Seeds seeds = new Seeds(documents, criteria, document -> document == number);
    IntSet seen = new IntSet();
    for (int i = 0; i < code.suffixes(kind).count(); i++) {
      int node = highestRare(tree.leaf(number, i));
      if (node != SuffixTree.ROOT && seen.add(node)) {
        seeds.add(leaves(node));
      }
    }
    return Seeds.batches(List.of(seeds));
  }

  /** Passes on each file whose findings may depend on this one. */
  void partnersOf(Code code, Consumer<Code> partners) {
    int number = number(code);
    int minTokens = criteria.minTokens(kind);
    int shortest = criteria.shortestSuffix(kind);
    IntSet climbed = new IntSet();
    IntSet seen = new IntSet();
    SuffixTree.LeafVisitor visitor =
        (document, offset) -> {
          if (seen.add(document)) {
            partners.accept(documents.get(document));
          }
          return true;
        };
    for (int i = 0; i < code.suffixes(kind).count(); i++) {
      int node = tree.parent(tree.leaf(number, i));
      for (; isDeep(node, shortest) && climbed.add(node); node = tree.parent(node)) {
        boolean isTop = isDeep(node, minTokens) && !isDeep(tree.parent(node), minTokens);
        // A node may be rare without this file, and give seeds that the file takes away.
        if (isTop || (kind == Kind.RENAMED && isRare(node, number))) {
          tree.leaves(node, visitor);
        }
      }
    }
  }

  /** The places where a suffix starts with a pattern. */
  List<Copy> locate(int[] pattern) {
    List<Copy> places = new ArrayList<>();
    int node = tree.locate(pattern);
    if (node != SuffixTree.ABSENT) {
      tree.leaves(
          node,
          (document, offset) ->
              places.add(new Copy(documents.get(document).file, offset, offset + pattern.length)));
    }
    return places;
  }

  /** The highest node above a leaf that gives seeds, or the root. */
  private int highestRare(int leaf) {
    int rare = SuffixTree.ROOT;
    int node = tree.parent(leaf);
    for (;
        isDeep(node, criteria.seedTokens()) && isRare(node, NO_DOCUMENT);
        node = tree.parent(node)) {
      rare = node;
    }
    return rare;
  }

  private boolean isRare(int node, int uncounted) {
    int[] count = {0};
    tree.leaves(
        node, (document, offset) -> document == uncounted || ++count[0] <= Seeds.MAX_LEAVES);
    return count[0] <= Seeds.MAX_LEAVES;
  }

  private boolean isDeep(int node, int minDepth) {
    return node != SuffixTree.ROOT && tree.depth(node) >= minDepth;
  }

  private long[] leaves(int node) {
    LongList leaves = new LongList();
    tree.leaves(
        node,
        (document, offset) -> {
          leaves.add(Repeats.occurrence(document, offset));
          return true;
        });
    return leaves.toArray();
  }

  private int number(Code code) {
    return Objects.requireNonNull(numbers.get(code));
  }
}
