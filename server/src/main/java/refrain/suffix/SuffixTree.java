package refrain.suffix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A generalized suffix tree over chosen suffixes of documents that come and go. It is built by
 * McCreight's method, and is a parameterized tree when the texts are {@link PrevEncoding
 * prev-encoded}. One thread may use it at a time.
 *
 * <p>A node is an index into parallel arrays. Its string is the first {@code depth} symbols of its
 * <em>witness</em>, one of the suffixes below it. A node always shares its witness with one of its
 * children, so the nodes that point into a removed suffix lie in one unbroken line above its leaf.
 */
public final class SuffixTree {
  public static final int ROOT = 0;

  /** What {@link #locate} returns for a pattern that does not occur. */
  public static final int ABSENT = -1;

  /** Receives the suffixes below a node. */
  public interface LeafVisitor {
    /** Returns whether to go on. */
    boolean visit(int document, int offset);
  }

  private record Document(Suffixes suffixes, int[] leaves) {}

  private static final Document REMOVED =
      new Document(Suffixes.of(new int[0], new int[0]), new int[0]);

  private final List<Document> documents = new ArrayList<>();
  private final IntList freeDocuments = new IntList();
  private final Edges edges = new Edges();
  private final SuffixLinks links = new SuffixLinks();

  /** The length of a node's string; for a leaf, the length of its suffix. */
  private int[] depth = {};

  private int[] witnessDocument = {};
  private int[] witnessOffset = {};
  private final IntList freeNodes = new IntList();
  private int usedSlots = 1;

  public SuffixTree() {
    growTo(16);
  }

  /** Makes room for this many more suffixes at once, which spares the copies of gradual growth. */
  public void reserve(int suffixes) {
    int needed = usedSlots + suffixes + suffixes * 3 / 4 - freeNodes.size();
    if (needed > depth.length) {
      growTo(needed);
    }
  }

  /** Adds the suffixes at these ascending starts, and returns the document's number. */
  public int add(int[] text, int[] starts) {
    return add(Suffixes.of(text, starts));
  }

  /** Adds a document and returns its number. The numbers of removed documents are used again. */
  public int add(Suffixes suffixes) {
    int[] leaves = new int[suffixes.count()];
    int document = freeDocuments.isEmpty() ? documents.size() : freeDocuments.pop();
    if (document == documents.size()) {
      documents.add(REMOVED);
    }
    documents.set(document, new Document(suffixes, leaves));
    // The head of the earlier suffix whose match reaches farthest into the text.
    int head = ROOT;
    int headStart = 0;
    for (int i = 0; i < leaves.length; i++) {
      int shift = suffixes.starts()[i] - headStart;
      int known = Math.min(knownAfter(head, shift), suffixes.length(i));
      int from = known == 0 ? ROOT : linkFrom(head, shift, known);
      int above = rescan(from, suffixes.text(), suffixes.starts()[i], known);
      leaves[i] = insert(document, suffixes, i, above, known);
      int nextHead = edges.parent(leaves[i]);
      if (known > 0) {
        links.set(head, shift, depth[nextHead] == known ? nextHead : above);
      }
      if (shift + depth[nextHead] >= depth[head]) {
        head = nextHead;
        headStart += shift;
      }
    }
    return document;
  }

  /** Takes a document's leaves out, and merges the nodes that are left with one child. */
  public void remove(int document) {
    int[] leaves = documents.get(document).leaves();
    // Last first: a node's witness is older than the node, so few witnesses need replacing.
    for (int i = leaves.length - 1; i >= 0; i--) {
      removeLeaf(leaves[i]);
    }
    documents.set(document, REMOVED);
    freeDocuments.add(document);
  }

  /** The highest node whose string begins with the pattern, or {@link #ABSENT}. */
  public int locate(int[] pattern) {
    int node = ROOT;
    while (depth[node] < pattern.length) {
      int matched = depth[node];
      node = edges.child(node, PrevEncoding.read(pattern[matched], matched));
      if (node == Edges.NONE) {
        return ABSENT;
      }
      int to = Math.min(depth[node], pattern.length);
      if (PrevEncoding.mismatch(pattern, 0, text(node), witnessOffset[node], matched, to) < to) {
        return ABSENT;
      }
    }
    return node;
  }

  /** Visits the suffixes at or below a node, in no set order, until the visitor has enough. */
  public void leaves(int top, LeafVisitor visitor) {
    int node = top;
    while (true) {
      while (edges.firstChild(node) != Edges.NONE) {
        node = edges.firstChild(node);
      }
      if (node == ROOT || !visitor.visit(witnessDocument[node], witnessOffset[node])) {
        return;
      }
      while (node != top && edges.nextSibling(node) == Edges.NONE) {
        node = edges.parent(node);
      }
      if (node == top) {
        return;
      }
      node = edges.nextSibling(node);
    }
  }

  /** The leaf of a document's suffix, by the suffix's number. */
  public int leaf(int document, int suffix) {
    return documents.get(document).leaves()[suffix];
  }

  public int parent(int node) {
    return edges.parent(node);
  }

  public int depth(int node) {
    return depth[node];
  }

  /** The number of nodes, with the root and the leaves. */
  public int size() {
    return usedSlots - freeNodes.size();
  }

  /**
   * How much of the next suffix is sure to be in the tree. An earlier one matched the witness of
   * {@code head}; both still match {@code shift} symbols on, but that is of use only if the witness
   * has a suffix there too.
   */
  private int knownAfter(int head, int shift) {
    if (depth[head] <= shift) {
      return 0;
    }
    Suffixes twins = documents.get(witnessDocument[head]).suffixes();
    int twin = twins.indexOf(witnessOffset[head] + shift);
    return twin < 0 ? 0 : Math.min(depth[head] - shift, twins.length(twin));
  }

  private int linkFrom(int head, int shift, int known) {
    int node = links.follow(head, shift);
    if (node == ROOT) {
      node = links.follow(edges.parent(head), shift);
    }
    return depth[node] <= known ? node : ROOT;
  }

  /** Descends by whole edges, comparing nothing, to the last inner node within {@code known}. */
  private int rescan(int from, int[] text, int start, int known) {
    int node = from;
    while (depth[node] < known) {
      int child = edges.child(node, PrevEncoding.read(text[start + depth[node]], depth[node]));
      if (depth[child] > known || isLeaf(child)) {
        break;
      }
      node = child;
    }
    return node;
  }

  /** Scans on from a node, skipping what is known to match, and hangs a new leaf where it stops. */
  private int insert(int document, Suffixes suffixes, int suffix, int from, int known) {
    int[] text = suffixes.text();
    int start = suffixes.starts()[suffix];
    int length = suffixes.length(suffix);
    int node = from;
    while (depth[node] < length) {
      int child = edges.child(node, symbolAt(text, start, length, depth[node]));
      if (child == Edges.NONE) {
        break;
      }
      int matched = Math.max(known, depth[node] + 1);
      int to = Math.min(depth[child], length);
      if (matched < to) {
        matched =
            PrevEncoding.mismatch(text, start, text(child), witnessOffset[child], matched, to);
      }
      if (matched < depth[child] || isLeaf(child)) {
        node = split(child, matched);
        break;
      }
      node = child;
    }
    int leaf = newNode(length, document, start);
    edges.attach(leaf, node, symbolAt(text, start, length, depth[node]));
    return leaf;
  }

  private int split(int child, int atDepth) {
    int middle = newNode(atDepth, witnessDocument[child], witnessOffset[child]);
    edges.replace(child, middle);
    edges.attach(child, middle, symbolAt(text(child), witnessOffset[child], depth[child], atDepth));
    return middle;
  }

  private void removeLeaf(int leaf) {
    int node = edges.parent(leaf);
    edges.detach(leaf);
    int child = edges.firstChild(node);
    if (node != ROOT && edges.nextSibling(child) == Edges.NONE) {
      edges.detach(child);
      edges.replace(node, child);
      free(node);
      node = edges.parent(child);
    }
    while (node != ROOT
        && witnessOffset[node] == witnessOffset[leaf]
        && witnessDocument[node] == witnessDocument[leaf]) {
      witnessDocument[node] = witnessDocument[edges.firstChild(node)];
      witnessOffset[node] = witnessOffset[edges.firstChild(node)];
      node = edges.parent(node);
    }
    free(leaf);
  }

  private static int symbolAt(int[] text, int start, int length, int depth) {
    return depth < length ? PrevEncoding.read(text[start + depth], depth) : Suffixes.END;
  }

  private boolean isLeaf(int node) {
    return edges.firstChild(node) == Edges.NONE;
  }

  private int[] text(int node) {
    return documents.get(witnessDocument[node]).suffixes().text();
  }

  private int newNode(int nodeDepth, int document, int offset) {
    int node = freeNodes.isEmpty() ? usedSlots++ : freeNodes.pop();
    if (node == depth.length) {
      growTo(node + node / 4 + 16);
    }
    depth[node] = nodeDepth;
    witnessDocument[node] = document;
    witnessOffset[node] = offset;
    return node;
  }

  private void free(int node) {
    links.free(node);
    freeNodes.add(node);
  }

  private void growTo(int nodes) {
    depth = Arrays.copyOf(depth, nodes);
    witnessDocument = Arrays.copyOf(witnessDocument, nodes);
    witnessOffset = Arrays.copyOf(witnessOffset, nodes);
    edges.growTo(nodes);
    links.growTo(nodes);
  }
}
