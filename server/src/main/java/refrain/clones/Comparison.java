package refrain.clones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the seeds of two files lead to.
 *
 * @param isCut whether the search for near copies stopped at its bound
 */
record Comparison(List<NearPair> pairs, List<Suspect> suspects, boolean isCut) {
  private static final Comparison NOTHING = new Comparison(List.of(), List.of(), false);

  static Comparison of(Seeds.Batch batch, Criteria criteria) {
    List<Suspect> suspects = suspects(batch, criteria);
    if (!criteria.kinds().contains(Kind.NEAR)) {
      return suspects.isEmpty() ? NOTHING : new Comparison(List.of(), suspects, false);
    }
    Chains chains = new Chains(batch.a(), batch.b(), criteria);
    List<NearPair> pairs = chains.from(batch.seeds());
    boolean isEmpty = pairs.isEmpty() && suspects.isEmpty() && !chains.isCut();
    return isEmpty ? NOTHING : new Comparison(pairs, suspects, chains.isCut());
  }

  /** Widens each seed to all the tokens around it that have one shape, whatever their names. */
  private static List<Suspect> suspects(Seeds.Batch batch, Criteria criteria) {
    Code a = batch.a();
    Code b = batch.b();
    List<Suspect> suspects = new ArrayList<>();
    Map<Integer, Integer> doneUpTo = new HashMap<>();
    for (long seed : batch.seeds()) {
      int inA = (int) (seed >>> 32);
      int shift = (int) seed - inA;
      if (inA >= doneUpTo.getOrDefault(shift, 0)) {
        int from = inA - a.alikeBefore(inA, b, inA + shift, Integer.MAX_VALUE);
        int to = inA + a.alikeAfter(inA, b, inA + shift, Integer.MAX_VALUE);
        doneUpTo.put(shift, to);
        new ForgottenRenames(a, b, shift, criteria, suspects).search(from, to);
      }
    }
    return suspects;
  }
}
