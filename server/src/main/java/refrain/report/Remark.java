package refrain.report;

import java.util.List;
import java.util.function.IntFunction;

/**
 * A finding as a code review tool takes it: at one place, with a sentence that names others.
 *
 * @param fingerprint unique in its report, and the same when lines shift
 * @param lead the sentence up to the other places
 * @param others the first of the other places
 * @param otherCount how many other places there are in all
 * @param details what follows the sentence, or ""
 */
record Remark(
    Rule rule,
    Place place,
    boolean isNew,
    String fingerprint,
    String lead,
    List<Place> others,
    int otherCount,
    String details) {
  private static final int NAMED = 5;

  /** As in "a.c:1, b.c:7 and 3 more.", given the way to name each of {@link #others} by index. */
  String listOfOthers(IntFunction<String> name) {
    int named = Math.min(others.size(), NAMED);
    StringBuilder list = new StringBuilder();
    for (int i = 0; i < named; i++) {
      list.append(i == 0 ? "" : ", ").append(name.apply(i));
    }
    return list.append(Wording.more(otherCount - named)).append('.').toString();
  }
}
