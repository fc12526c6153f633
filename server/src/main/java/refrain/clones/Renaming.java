package refrain.clones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import refrain.lexer.Symbol;

/** The one-to-one renaming that most of the names in two lined-up stretches agree on. */
final class Renaming {
  /** A name on one side that stands opposite a name on the other. */
  private static final class Vote implements Comparable<Vote> {
    final int tokenA;
    final int tokenB;
    final boolean keepsName;
    int count;
    boolean wins;

    Vote(int tokenA, int tokenB, boolean keepsName) {
      this.tokenA = tokenA;
      this.tokenB = tokenB;
      this.keepsName = keepsName;
    }

    @Override
    public int compareTo(Vote other) {
      int order = Integer.compare(other.count, count);
      order = order != 0 ? order : Boolean.compare(other.keepsName, keepsName);
      return order != 0 ? order : Integer.compare(tokenA, other.tokenA);
    }
  }

  private final Code a;
  private final Code b;
  private final Map<Long, Vote> byNames = new HashMap<>();
  private final List<Vote> votes = new ArrayList<>();

  Renaming(Code a, Code b) {
    this.a = a;
    this.b = b;
  }

  void vote(int tokenA, int tokenB) {
    long names = names(tokenA, tokenB);
    Vote vote = byNames.get(names);
    if (vote == null) {
      vote = new Vote(tokenA, tokenB, a.symbols[tokenA] == b.symbols[tokenB]);
      byNames.put(names, vote);
      votes.add(vote);
    }
    vote.count++;
  }

  /** Closes the vote. */
  void decide() {
    votes.sort(null);
    IntSet takenInA = new IntSet();
    IntSet takenInB = new IntSet();
    for (Vote vote : votes) {
      int nameA = Symbol.withoutMarks(a.symbols[vote.tokenA]);
      int nameB = Symbol.withoutMarks(b.symbols[vote.tokenB]);
      vote.wins = !takenInA.contains(nameA) && !takenInB.contains(nameB);
      if (vote.wins) {
        takenInA.add(nameA);
        takenInB.add(nameB);
      }
    }
  }

  boolean allows(int tokenA, int tokenB) {
    Vote vote = byNames.get(names(tokenA, tokenB));
    return vote != null && vote.wins;
  }

  /** The share of the called names and members that stay; 1 if there are none. */
  double survival() {
    int anchors = 0;
    int kept = 0;
    for (Vote vote : votes) {
      if (Symbol.kind(a.symbols[vote.tokenA]) != Symbol.NAME) {
        anchors++;
        kept += vote.keepsName ? 1 : 0;
      }
    }
    return anchors == 0 ? 1 : (double) kept / anchors;
  }

  /** The names that change, in the order of their places. */
  Map<String, String> changes() {
    List<Vote> inOrder = new ArrayList<>(votes);
    inOrder.sort((x, y) -> Integer.compare(x.tokenA, y.tokenA));
    Map<String, String> changes = new LinkedHashMap<>();
    for (Vote vote : inOrder) {
      if (vote.wins && !vote.keepsName) {
        changes.putIfAbsent(
            a.file.tokens().spelling(vote.tokenA), b.file.tokens().spelling(vote.tokenB));
      }
    }
    return changes;
  }

  /** The multiplier spreads the keys, whose halves are often equal. */
  private long names(int tokenA, int tokenB) {
    long both =
        (long) Symbol.withoutMarks(a.symbols[tokenA]) << 32
            | Symbol.withoutMarks(b.symbols[tokenB]);
    return both * 0x9E3779B97F4A7C15L;
  }
}
