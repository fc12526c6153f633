package refrain.suffix;

import java.util.Arrays;

/**
 * The suffix tree of one pattern, for texts to be read against. At each place of a text it gives
 * the longest stretch that occurs anywhere in the pattern (matching statistics), in time linear in
 * the text. Both may be {@link PrevEncoding prev-encoded}. Several threads may use it at once.
 */
public final class PatternTree {
  private static final int ROOT = SuffixTree.ROOT;

  /** Receives the longest match that starts at a place of the text. */
  public interface Visitor {
    /** The match ends at {@code node}, or on the edge into it. */
    void match(int start, int length, int node);
  }

  private final int[] pattern;
  private final Edges edges = new Edges();
  private final int[] depth;

  /** The start of a suffix below each node. */
  private final int[] witness;

  /** The deepest node within a node's string less its first symbol. */
  private final int[] link;

  private final int[] leaves;

  /** Nodes are numbered so that a parent comes before its children. */
  private int size = 1;

  public PatternTree(int[] pattern) {
    this.pattern = pattern;
    int[] starts = new int[pattern.length];
    Arrays.setAll(starts, at -> at);
    SuffixTree tree = new SuffixTree();
    tree.reserve(pattern.length);
    int document = tree.add(pattern, starts);
    depth = new int[tree.size()];
    witness = new int[depth.length];
    link = new int[depth.length];
    leaves = starts;
    edges.growTo(depth.length);
    int[] numbers = new int[depth.length];
    IntList path = new IntList();
    for (int start = 0; start < pattern.length; start++) {
      int known = tree.leaf(document, start);
      for (; known != ROOT && numbers[known] == ROOT; known = tree.parent(known)) {
        path.add(known);
      }
      int above = numbers[known];
      while (!path.isEmpty()) {
        int next = path.pop();
        above = add(above, tree.depth(next), start);
        numbers[next] = above;
      }
      leaves[start] = above;
    }
    for (int node = 1; node < size; node++) {
      if (edges.firstChild(node) != Edges.NONE) {
        link[node] = descend(link[parent(node)], pattern, witness[node] + 1, depth[node] - 1);
      }
    }
  }

  private int add(int parent, int nodeDepth, int start) {
    int node = size++;
    depth[node] = nodeDepth;
    witness[node] = start;
    int symbol = nodeDepth > depth[parent] ? read(pattern, start, depth[parent]) : Suffixes.END;
    edges.attach(node, parent, symbol);
    return node;
  }

  /** Reports each match of at least {@code least} symbols in the first {@code length} of a text. */
  public void match(int[] text, int length, int least, Visitor visitor) {
    int above = ROOT;
    int matched = 0;
    for (int start = 0; start + least <= length; start++) {
      int below = above;
      while (start + depth[above] < length) {
        int child = edges.child(above, read(text, start, depth[above]));
        if (child == Edges.NONE) {
          break;
        }
        below = child;
        int from = Math.max(matched, depth[above] + 1);
        int to = Math.min(depth[child], length - start);
        matched = PrevEncoding.mismatch(text, start, pattern, witness[child], from, to);
        if (matched < depth[child] || edges.firstChild(child) == Edges.NONE) {
          break;
        }
        above = child;
      }
      if (matched >= least) {
        visitor.match(start, matched, below);
      }
      matched = Math.max(matched - 1, 0);
      above = descend(link[above], text, start + 1, matched);
    }
  }

  /** The last inner node within a stretch that is known to be in the tree. It compares nothing. */
  private int descend(int from, int[] text, int start, int length) {
    int node = from;
    while (depth[node] < length) {
      int child = edges.child(node, read(text, start, depth[node]));
      if (depth[child] > length || edges.firstChild(child) == Edges.NONE) {
        break;
      }
      node = child;
    }
    return node;
  }

  private static int read(int[] text, int start, int atDepth) {
    return PrevEncoding.read(text[start + atDepth], atDepth);
  }

  int size() {
    return size;
  }

  int parent(int node) {
    return edges.parent(node);
  }

  int depth(int node) {
    return depth[node];
  }

  int leaf(int start) {
    return leaves[start];
  }
}
