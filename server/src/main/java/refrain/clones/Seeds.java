package refrain.clones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import refrain.suffix.LongList;
import refrain.suffix.PrevEncoding;

/**
 * Collects the pairs of places from which near clones and suspects are sought. A pair shares a
 * short renamed match that is rare: both lie below a node with few leaves. That bound keeps the
 * number of pairs linear.
 */
final class Seeds {
  static final int MAX_LEAVES = 12;

  /** The seeds of two files: each the offset in {@code a}, then that in {@code b}; ascending. */
  record Batch(Code a, Code b, long[] seeds) {}

  private final List<Code> documents;
  private final IntPredicate wanted;
  private final int seedTokens;

  /** Without near clones, only a seed within so many tokens of one shape is of use. */
  private final int minAlike;

  /** Two occurrences a pair. */
  private final LongList pairs = new LongList();

  private final int[] leads = new int[MAX_LEAVES];
  private final int[] contexts = new int[MAX_LEAVES];

  Seeds(List<Code> documents, Criteria criteria, IntPredicate wanted) {
    this.documents = documents;
    this.wanted = wanted;
    seedTokens = criteria.seedTokens();
    minAlike = criteria.kinds().contains(Kind.NEAR) ? 0 : criteria.minTokens(Kind.RENAMED);
  }

  /** Takes the leaves of a node. Two that match further to the left are left to the seed there. */
  void add(long[] leaves) {
    for (int i = 0; i < leaves.length; i++) {
      leads[i] = lead(leaves[i]);
      contexts[i] = i;
      for (int j = 0; j < i && contexts[i] == i; j++) {
        if (contexts[j] == j && leads[j] == leads[i] && agree(leaves[i], leaves[j], leads[i])) {
          contexts[i] = j;
        }
      }
      for (int j = 0; j < i; j++) {
        if (contexts[j] != contexts[i] && isOfUse(leaves[i], leaves[j])) {
          pairs.add(leaves[i]);
          pairs.add(leaves[j]);
        }
      }
    }
  }

  /** How many tokens before an occurrence the previous sibling, or else the parent, starts. */
  private int lead(long occurrence) {
    Statements statements = code(occurrence).statements;
    int statement = statements.startingAt((int) occurrence);
    int before = statements.previous(statement);
    before = before == Statements.NONE ? statements.parent(statement) : before;
    return before == Statements.NONE || statements.isIgnored(before)
        ? 0
        : (int) occurrence - statements.first(before);
  }

  private boolean agree(long a, long b, int lead) {
    return lead > 0
        && PrevEncoding.matches(
            code(a).shape, (int) a - lead, code(b).shape, (int) b - lead, lead + seedTokens);
  }

  private boolean isOfUse(long a, long b) {
    if (!wanted.test(Repeats.document(a)) && !wanted.test(Repeats.document(b))) {
      return false;
    }
    int after = code(a).alikeAfter((int) a, code(b), (int) b, minAlike);
    return after + code(a).alikeBefore((int) a, code(b), (int) b, minAlike - after) >= minAlike;
  }

  /** Sorts all pairs by their files. Of two files, the one whose path comes first is {@code a}. */
  static List<Batch> batches(List<Seeds> collections) {
    Map<Long, LongList> byFiles = new HashMap<>();
    for (Seeds seeds : collections) {
      for (int i = 0; i < seeds.pairs.size(); i += 2) {
        long low = Math.min(seeds.pairs.get(i), seeds.pairs.get(i + 1));
        long high = Math.max(seeds.pairs.get(i), seeds.pairs.get(i + 1));
        long files = (long) Repeats.document(low) * seeds.documents.size() + Repeats.document(high);
        byFiles.computeIfAbsent(files, key -> new LongList()).add(low << 32 | (int) high);
      }
    }
    List<Batch> batches = new ArrayList<>();
    for (Map.Entry<Long, LongList> entry : byFiles.entrySet()) {
      List<Code> documents = collections.get(0).documents;
      Code a = documents.get((int) (entry.getKey() / documents.size()));
      Code b = documents.get((int) (entry.getKey() % documents.size()));
      batches.add(batch(a, b, entry.getValue().toArray()));
    }
    return batches;
  }

  private static Batch batch(Code a, Code b, long[] seeds) {
    boolean swapped = a.file.path().compareTo(b.file.path()) > 0;
    for (int i = 0; swapped && i < seeds.length; i++) {
      seeds[i] = Long.rotateLeft(seeds[i], 32);
    }
    Arrays.sort(seeds);
    return swapped ? new Batch(b, a, seeds) : new Batch(a, b, seeds);
  }

  private Code code(long occurrence) {
    return documents.get(Repeats.document(occurrence));
  }
}
