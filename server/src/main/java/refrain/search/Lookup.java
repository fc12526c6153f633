package refrain.search;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import refrain.search.SuffixReader.Interval;

/**
 * A string prepared for suffix arrays. Where case is ignored, the search forks at each letter, and
 * only the spellings that occur live on.
 */
final class Lookup {
  /** Each step is a choice between runs of bytes. */
  private final List<byte[][]> steps = new ArrayList<>();

  /** For the characters from {@code from} on. */
  Lookup(int[] characters, int from, boolean ignoreCase) {
    ByteArrayOutputStream run = new ByteArrayOutputStream();
    for (int index = from; index < characters.length; index++) {
      byte[][] spellings = CaseFold.spellings(characters[index], ignoreCase);
      if (spellings.length == 1) {
        run.writeBytes(spellings[0]);
      } else {
        endRun(run);
        steps.add(spellings);
      }
    }
    endRun(run);
  }

  private void endRun(ByteArrayOutputStream run) {
    if (run.size() > 0) {
      steps.add(new byte[][] {run.toByteArray()});
      run.reset();
    }
  }

  /** The parts of some intervals that go on with this string. None is empty. */
  List<Interval> after(List<Interval> start, SuffixReader suffixes) throws IOException {
    List<Interval> intervals = start;
    for (int step = 0; step < steps.size() && !intervals.isEmpty(); step++) {
      List<Interval> longer = new ArrayList<>();
      for (Interval interval : intervals) {
        for (byte[] choice : steps.get(step)) {
          Interval part = suffixes.narrow(interval, choice);
          if (part.size() > 0) {
            longer.add(part);
          }
        }
      }
      intervals = longer;
    }
    return intervals;
  }

  static long occurrences(List<Interval> intervals) {
    long count = 0;
    for (Interval interval : intervals) {
      count += interval.size();
    }
    return count;
  }
}
