package refrain.search;

import java.util.ArrayList;
import java.util.List;

/**
 * The Aho-Corasick automaton of some strings. A state is a prefix of one of them: after any text,
 * the longest prefix that the text ends with. An output is a state that is a whole string.
 */
final class AhoCorasick {
  static final int ROOT = 0;

  private final int[] fromRoot = new int[0x80];

  /** An open hash table of the other states, by their parent and last character. */
  private final int[] table;

  private final int[] parent;
  private final int[] last;
  private final int[] depth;
  private final int[] fallback;
  private final int[] output;
  private final boolean[] hasChild;
  private int states = 1;

  AhoCorasick(List<int[]> strings) {
    int most = 1;
    for (int[] string : strings) {
      most += string.length;
    }
    table = new int[4 * Integer.highestOneBit(most)];
    parent = new int[most];
    last = new int[most];
    depth = new int[most];
    fallback = new int[most];
    output = new int[most];
    hasChild = new boolean[most];
    addByDepth(strings);
  }

  /** All strings grow together, so that a state's fallback is complete before the state is. */
  private void addByDepth(List<int[]> strings) {
    List<int[]> longestFirst = new ArrayList<>(strings);
    if (strings.size() > 1) {
      longestFirst.sort((a, b) -> b.length - a.length);
    }
    int[] reached = new int[strings.size()];
    for (int level = 0; level < longestFirst.get(0).length; level++) {
      for (int index = 0;
          index < reached.length && level < longestFirst.get(index).length;
          index++) {
        int[] string = longestFirst.get(index);
        int state = child(reached[index], string[level]);
        if (state == ROOT) {
          state = add(reached[index], string[level]);
        }
        if (level + 1 == string.length) {
          output[state] = state;
        }
        reached[index] = state;
      }
    }
  }

  private int add(int from, int character) {
    int state = states++;
    parent[state] = from;
    last[state] = character;
    depth[state] = depth[from] + 1;
    fallback[state] = from == ROOT ? ROOT : next(fallback[from], character);
    output[state] = output[fallback[state]];
    hasChild[from] = true;
    if (from == ROOT && character < fromRoot.length) {
      fromRoot[character] = state;
    } else {
      table[slot(from, character)] = state;
    }
    return state;
  }

  private int child(int from, int character) {
    return from == ROOT && character < fromRoot.length
        ? fromRoot[character]
        : table[slot(from, character)];
  }

  private int slot(int from, int character) {
    int mask = table.length - 1;
    int slot = (int) ((((long) from << 21 | character) * 0x9E3779B97F4A7C15L) >>> 36) & mask;
    while (table[slot] != ROOT && (parent[table[slot]] != from || last[table[slot]] != character)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  int next(int from, int character) {
    for (int state = from; ; state = fallback[state]) {
      int child = child(state, character);
      if (child != ROOT || state == ROOT) {
        return child;
      }
    }
  }

  /** The longest suffix of this state that can still grow, which behaves the same from here on. */
  int open(int from) {
    int state = from;
    while (!hasChild[state]) {
      state = fallback[state];
    }
    return state;
  }

  int depth(int state) {
    return depth[state];
  }

  int deepest() {
    return states - 1;
  }

  /** The longest proper suffix of this state that is a state. */
  int fallback(int state) {
    return fallback[state];
  }

  /** The longest string that this state ends with, or the root. */
  int firstOutput(int state) {
    return output[state];
  }

  int nextOutput(int previous) {
    return output[fallback[previous]];
  }
}
