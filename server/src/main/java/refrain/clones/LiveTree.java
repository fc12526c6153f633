package refrain.clones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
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

  private final IdentityHashMap<Code, Integer> numbers = new IdentityHashMap<>();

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
    SortedLeaves sorted = new SortedLeaves();
    for (int i = 0; i < suffixes.count(); i++) {
      int offset = suffixes.starts()[i];
      int node = tree.parent(tree.leaf(number, i));
      for (; isDeep(node, minTokens) && seen.add(node); node = tree.parent(node)) {
        int parentDepth = tree.depth(tree.parent(node));
        int length = repeats.stretch(number, offset, tree.depth(node), parentDepth);
        if (length > 0 && !isPartOfLarger(number, offset, length, node, sorted)) {
          repeats.add(sorted.below(node), length, parentDepth);
        }
      }
    }
    return repeats.clones();
  }

  /**
   * Whether the tree alone shows that all the leaves of a node grow to the left or outwards. That
   * spares a look into each of their files, for each statement of a long copy with many siblings.
   */
  private boolean isPartOfLarger(
      int number, int offset, int length, int node, SortedLeaves sorted) {
    Code code = documents.get(number);
    Statements statements = code.statements;
    int anchor = Repeats.anchor(statements, statements.startingAt(offset));
    if (anchor == Statements.NONE) {
      return false;
    }
    int from = statements.first(anchor);
    int span = Math.max(offset + length, statements.end(anchor)) - from;
    int suffix = code.suffixes(kind).indexOf(from);
    if (suffix < 0 || code.suffixes(kind).length(suffix) < span) {
      return false;
    }
    int larger = tree.leaf(number, suffix);
    while (isDeep(tree.parent(larger), span)) {
      larger = tree.parent(larger);
    }
    return allFollow(sorted.below(node), sorted.below(larger), offset - from);
  }

  /** Whether each occurrence lies {@code lead} tokens after one of the starts. Both ascend. */
  private static boolean allFollow(long[] occurrences, long[] starts, int lead) {
    int found = 0;
    for (int i = 0; i < starts.length && found < occurrences.length; i++) {
      found += starts[i] + lead == occurrences[found] ? 1 : 0;
    }
    return found == occurrences.length;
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

  /** Remembers the latest nodes, since one statement's node is the next one's larger stretch. */
  private final class SortedLeaves {
    private static final int SLOTS = 256;

    private final int[] nodes = new int[SLOTS];
    private final long[][] known = new long[SLOTS][];

    /** The node is not the root. */
    long[] below(int node) {
      int slot = Hash.slot(node, SLOTS);
      if (nodes[slot] != node) {
        nodes[slot] = node;
        known[slot] = leaves(node);
        Arrays.sort(known[slot]);
      }
      return known[slot];
    }
  }
}
