package refrain.suffix;

import java.util.Arrays;

/**
 * The shape of a tree: who hangs under whom, by which first symbol. Children form a doubly linked
 * list for walking, and one hash table finds a child by its parent and symbol. Any number of
 * children may hang by {@link Suffixes#END}; those are in the list only.
 */
final class Edges {
  /** Node 0 is the root, which is nobody's child, so 0 also means "no child". */
  static final int NONE = 0;

  private int[] parent = {};
  private int[] symbol = {};
  private int[] firstChild = {};
  private int[] nextSibling = {};
  private int[] previousSibling = {};

  /** Linear probing over child numbers; a child's key is its parent and symbol. */
  private int[] table = new int[16];

  private int tableSize;

  void growTo(int nodes) {
    parent = Arrays.copyOf(parent, nodes);
    symbol = Arrays.copyOf(symbol, nodes);
    firstChild = Arrays.copyOf(firstChild, nodes);
    nextSibling = Arrays.copyOf(nextSibling, nodes);
    previousSibling = Arrays.copyOf(previousSibling, nodes);
    if (nodes > table.length) {
      resizeTable(Integer.highestOneBit(nodes) * 2);
    }
  }

  int parent(int node) {
    return parent[node];
  }

  int firstChild(int node) {
    return firstChild[node];
  }

  int nextSibling(int node) {
    return nextSibling[node];
  }

  int child(int node, int bySymbol) {
    int mask = table.length - 1;
    for (int slot = hash(node, bySymbol) & mask; ; slot = slot + 1 & mask) {
      int child = table[slot];
      if (child == NONE || (parent[child] == node && symbol[child] == bySymbol)) {
        return child;
      }
    }
  }

  void attach(int child, int node, int bySymbol) {
    parent[child] = node;
    symbol[child] = bySymbol;
    int first = firstChild[node];
    previousSibling[child] = NONE;
    nextSibling[child] = first;
    if (first != NONE) {
      previousSibling[first] = child;
    }
    firstChild[node] = child;
    if (bySymbol != Suffixes.END) {
      if (++tableSize > table.length / 2) {
        resizeTable(table.length * 2);
      }
      enter(child);
    }
  }

  void detach(int child) {
    int previous = previousSibling[child];
    int next = nextSibling[child];
    link(parent[child], previous, next);
    if (next != NONE) {
      previousSibling[next] = previous;
    }
    if (symbol[child] != Suffixes.END) {
      tableSize--;
      erase(child);
    }
  }

  /** Hangs {@code replacement} where {@code child} hung. */
  void replace(int child, int replacement) {
    parent[replacement] = parent[child];
    symbol[replacement] = symbol[child];
    int previous = previousSibling[child];
    int next = nextSibling[child];
    previousSibling[replacement] = previous;
    nextSibling[replacement] = next;
    link(parent[child], previous, replacement);
    if (next != NONE) {
      previousSibling[next] = replacement;
    }
    if (symbol[child] != Suffixes.END) {
      table[slotOf(child)] = replacement;
    }
  }

  private void link(int node, int previous, int next) {
    if (previous == NONE) {
      firstChild[node] = next;
    } else {
      nextSibling[previous] = next;
    }
  }

  private int slotOf(int child) {
    int mask = table.length - 1;
    int slot = home(child) & mask;
    while (table[slot] != child) {
      slot = slot + 1 & mask;
    }
    return slot;
  }

  private void enter(int child) {
    int mask = table.length - 1;
    int slot = home(child) & mask;
    while (table[slot] != NONE) {
      slot = slot + 1 & mask;
    }
    table[slot] = child;
  }

  /** Closes the hole with later entries of the same probe run, so no tombstone builds up. */
  private void erase(int child) {
    int mask = table.length - 1;
    int hole = slotOf(child);
    for (int slot = hole + 1 & mask; table[slot] != NONE; slot = slot + 1 & mask) {
      if ((slot - home(table[slot]) & mask) >= (slot - hole & mask)) {
        table[hole] = table[slot];
        hole = slot;
      }
    }
    table[hole] = NONE;
  }

  private void resizeTable(int length) {
    int[] old = table;
    table = new int[length];
    for (int child : old) {
      if (child != NONE) {
        enter(child);
      }
    }
  }

  private int home(int child) {
    return hash(parent[child], symbol[child]);
  }

  private static int hash(int node, int symbol) {
    long mixed = (node * 0x632BE59BD9B4E019L + symbol) * 0x9E3779B97F4A7C15L;
    return (int) (mixed >>> 32);
  }
}
