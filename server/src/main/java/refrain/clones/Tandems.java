package refrain.clones;

import java.util.ArrayList;
import java.util.List;

/** Finds the places where a sequence repeats itself back to back. */
final class Tandems {
  /** From {@code from} up to {@code to}, each value equals the one a period before it. */
  record Tandem(int from, int to, int period) {}

  private Tandems() {}

  /**
   * The longest ranges with at least this many whole repeats, each under its shortest period. Such
   * a range holds a multiple of its period, so probing those alone takes n log n steps in all.
   */
  static List<Tandem> find(int[] values, int minRepeats) {
    List<Tandem> found = new ArrayList<>();
    // For each place, the end and the period of the tandem around it that reaches farthest.
    int[] coveredTo = new int[values.length];
    int[] coveredBy = new int[values.length];
    for (int period = 1; period <= values.length / minRepeats; period++) {
      for (int probe = 0; probe + period < values.length; probe += period) {
        if (values[probe] != values[probe + period]
            || (coveredTo[probe] > probe + period && period % coveredBy[probe] == 0)) {
          continue;
        }
        int from = probe;
        while (from > 0 && values[from - 1] == values[from - 1 + period]) {
          from--;
        }
        int to = probe + period;
        while (to < values.length && values[to] == values[to - period]) {
          to++;
        }
        if ((to - from) / period >= minRepeats && coveredTo[from] < to) {
          found.add(new Tandem(from, to, period));
          for (int i = from; i < to; i++) {
            if (coveredTo[i] < to) {
              coveredTo[i] = to;
              coveredBy[i] = period;
            }
          }
        }
        probe = (to - period) / period * period;
      }
    }
    return found;
  }
}
