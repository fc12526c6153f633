package refrain.clones;

import static refrain.clones.Statements.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refrain.lexer.Symbol;

/**
 * Grows the seeds of two files into near pairs. From a seed it lines up the siblings, then the
 * parents and their siblings, and so on outwards, and takes the largest alignment that passes.
 */
final class Chains {
  private final Code a;
  private final Code b;
  private final Criteria criteria;
  private final Aligner aligner;
  private final List<NearPair> pairs = new ArrayList<>();

  /** What earlier seeds grew to. A seed inside one of these would only find it again. */
  private final List<Alignment> explored = new ArrayList<>();

  /** The seeds of one block all lead out to the same parents, which are lined up only once. */
  private final Map<Long, @Nullable Alignment> aligned = new HashMap<>();

  private final Set<Alignment> refused = Collections.newSetFromMap(new IdentityHashMap<>());

  Chains(Code a, Code b, Criteria criteria) {
    this.a = a;
    this.b = b;
    this.criteria = criteria;
    aligner = new Aligner(a, b);
  }

  List<NearPair> from(long[] seeds) {
    for (int i = 0; i < seeds.length && !isCut(); i++) {
      int inA = (int) (seeds[i] >>> 32);
      int inB = (int) seeds[i];
      if (!isExplored(inA, inB)) {
        choose(levels(a.statements.startingAt(inA), b.statements.startingAt(inB)));
      }
    }
    return pairs;
  }

  boolean isCut() {
    return aligner.isSpent();
  }

  private boolean isExplored(int inA, int inB) {
    aligner.spend(explored.size());
    boolean isInside = false;
    for (int i = explored.size() - 1; i >= 0; i--) {
      Alignment earlier = explored.get(i);
      if (earlier.a().endToken() <= inA) {
        explored.remove(i);
      } else {
        isInside |= earlier.b().firstToken() <= inB && inB < earlier.b().endToken();
      }
    }
    return isInside;
  }

  /** The alignments around a seed, from the innermost. */
  private List<Alignment> levels(int seedA, int seedB) {
    List<Alignment> levels = new ArrayList<>();
    int x = seedA;
    int y = seedB;
    Alignment level = around(x, y);
    // The match may end deep inside statements that are not alike as a whole.
    while (level == null
        && a.statements.hasChildren(x)
        && b.statements.hasChildren(y)
        && !isCut()) {
      level = around(++x, ++y);
    }
    while (level != null) {
      // The whole of a function is worth a gap at its edge. The whole of a class is not.
      if (levels.isEmpty()
          || level.score() >= levels.get(levels.size() - 1).score()
          || (level.startsWithOneHead(x) && !Vocabulary.declaresType(a, x))) {
        levels.add(level);
      }
      x = a.statements.parent(x);
      y = b.statements.parent(y);
      level = x == NONE || y == NONE ? null : around(x, y);
    }
    return levels;
  }

  private @Nullable Alignment around(int x, int y) {
    long key = (long) x * b.statements.count() + y;
    if (!aligned.containsKey(key)) {
      aligned.put(key, aligner.around(x, y));
    }
    return aligned.get(key);
  }

  private void choose(List<Alignment> levels) {
    for (int i = levels.size() - 1; i >= 0; i--) {
      Alignment level = levels.get(i);
      if (!isLarge(level)) {
        return;
      }
      if (!Likeness.mayPass(level) || refused.contains(level)) {
        continue;
      }
      aligner.spend(level.a().tokens());
      Likeness likeness = new Likeness(a, b, level);
      if (likeness.isWhole()) {
        explored.add(level);
        return;
      }
      if (isWellFormed(level) && likeness.passes(criteria.minTokens(Kind.RENAMED))) {
        explored.add(level);
        pairs.add(likeness.pair());
        return;
      }
      refused.add(level);
    }
  }

  private boolean isLarge(Alignment level) {
    return Math.max(level.a().tokens(), level.b().tokens()) >= criteria.minTokens(Kind.NEAR)
        && Math.max(level.a().lines(), level.b().lines()) >= criteria.minLines(Kind.NEAR);
  }

  /** A stretch that starts with a clause holds only clauses. */
  private boolean isWellFormed(Alignment level) {
    Statements statements = a.statements;
    int first = statements.startingAt(level.a().firstToken());
    int last = statements.around(level.a().endToken() - 1);
    return statements.role(last) != Symbol.PREFIX
        && (statements.role(first) != Symbol.CLAUSE || statements.role(last) == Symbol.CLAUSE);
  }
}
