package refrain.suffix;

import java.util.Arrays;

/**
 * Suffix links. A link leads from a node to the node at or just above its string without the first
 * {@code shift} symbols: in a parameterized tree that string may end inside an edge.
 *
 * <p>Nobody tracks the links into a node. When its slot is freed its generation moves on instead,
 * and a link made in an earlier generation leads to the root.
 */
final class SuffixLinks {
  private int[] target = {};
  private int[] shift = {};
  private int[] targetGeneration = {};
  private int[] generation = {};

  void growTo(int nodes) {
    target = Arrays.copyOf(target, nodes);
    shift = Arrays.copyOf(shift, nodes);
    targetGeneration = Arrays.copyOf(targetGeneration, nodes);
    generation = Arrays.copyOf(generation, nodes);
  }

  void set(int node, int byShift, int to) {
    target[node] = to;
    shift[node] = byShift;
    targetGeneration[node] = generation[to];
  }

  int follow(int node, int byShift) {
    return shift[node] == byShift && targetGeneration[node] == generation[target[node]]
        ? target[node]
        : SuffixTree.ROOT;
  }

  void free(int node) {
    target[node] = SuffixTree.ROOT;
    generation[node]++;
  }
}
