package refrain.clones;

import static refrain.clones.Statements.NONE;

import org.jspecify.annotations.Nullable;
import refrain.lexer.Symbol;
import refrain.suffix.IntList;

/**
 * Lines up the statements of two files by their forms, across small gaps. It is greedy, looks a few
 * statements ahead, and stops for good when its steps are spent.
 */
final class Aligner {
  /** The most statements, and the most tokens, that one side may add at one place. */
  private static final int GAP_STATEMENTS = 3;

  private static final int GAP_TOKENS = 120;

  /** What a gap costs beyond its tokens, so that a trifle on its far side is not worth it. */
  private static final int GAP_COST = 10;

  private static final int MAX_NESTING = 40;

  /** The ways to skip statements on the two sides, the cheapest first. */
  private static final int[][] SKIPS = {
    {0, 0}, {1, 0}, {0, 1}, {1, 1}, {2, 0}, {0, 2}, {2, 1}, {1, 2},
    {3, 0}, {0, 3}, {2, 2}, {3, 1}, {1, 3}, {3, 2}, {2, 3}, {3, 3}
  };

  enum Direction {
    LEFT,
    RIGHT,
    /** Through the children of a statement, adjacent or not. */
    WITHIN
  }

  private final Code a;
  private final Code b;
  private final Statements inA;
  private final Statements inB;
  private final IntList ownOfA = new IntList();
  private final IntList ownOfB = new IntList();

  /** Pairs of statements. The first is complemented if only their own tokens match. */
  private final IntList matches = new IntList();

  private long steps;
  private int nesting;

  /** In one file the two sides must not meet: {@code a} stays before this token. */
  private int fence = Integer.MAX_VALUE;

  // What step() found: the two statements, and the tokens skipped to reach them.
  private int foundA;
  private int foundB;
  private int skipped;

  Aligner(Code a, Code b) {
    this.a = a;
    this.b = b;
    inA = a.statements;
    inB = b.statements;
    steps = 100_000 + 200L * (a.symbols.length + b.symbols.length);
  }

  boolean isSpent() {
    return steps < 0;
  }

  void spend(int work) {
    steps -= work;
  }

  /** Lines up two statements and as many siblings as is worth it; null if they are not alike. */
  @Nullable Alignment around(int x, int y) {
    matches.clear();
    if ((a == b && inA.end(x) > inB.first(y)) || match(x, y) < 0) {
      return null;
    }
    fence = a == b ? inB.first(y) : Integer.MAX_VALUE;
    long last = extend(x, y, Direction.RIGHT);
    fence = a == b ? inA.end((int) (last >>> 32)) : Integer.MAX_VALUE;
    long first = extend(x, y, Direction.LEFT);
    return new Alignment(
        new Copy(a.file, inA.first((int) (first >>> 32)), inA.end((int) (last >>> 32))),
        new Copy(b.file, inB.first((int) first), inB.end((int) last)),
        matches.toArray(),
        matchedTokens());
  }

  private int matchedTokens() {
    int tokens = 0;
    for (int i = 0; i < matches.size(); i += 2) {
      int x = matches.get(i);
      tokens += x < 0 ? inA.ownLength(~x) : inA.length(x);
    }
    return tokens;
  }

  /** Goes on while the gains may yet make up for the gaps. Returns the best pair to stop at. */
  private long extend(int fromA, int fromB, Direction direction) {
    long best = (long) fromA << 32 | fromB;
    int kept = matches.size();
    int score = 0;
    int x = fromA;
    int y = fromB;
    while (score > -2 * GAP_TOKENS) {
      int before = matches.size();
      if (step(follow(inA, x, direction), follow(inB, y, direction), direction) < 0) {
        break;
      }
      x = foundA;
      y = foundB;
      score += gainSince(before) - (skipped > 0 ? skipped + GAP_COST : 0);
      int openEnd = direction == Direction.LEFT ? Symbol.CLAUSE : Symbol.PREFIX;
      if (score > 0 && inA.role(x) != openEnd) {
        best = (long) x << 32 | y;
        kept = matches.size();
        score = 0;
      }
    }
    matches.truncate(kept);
    return best;
  }

  /** Matches the nearest pair from two statements on. Returns its matched tokens, or -1. */
  private int step(int x, int y, Direction direction) {
    if (x == NONE || y == NONE || isSpent()) {
      return -1;
    }
    boolean areAlike = haveOneForm(x, y) && !inA.isIgnored(x);
    if (areAlike && isSure(x, y)) {
      return take(x, y, 0);
    }
    int[] aheadA = ahead(inA, x, direction);
    int[] aheadB = ahead(inB, y, direction);
    // An added statement may happen to have the form of the next. Its names give it away.
    if (areAlike && isSure(aheadA[1], y)) {
      return take(aheadA[1], y, inA.length(x));
    }
    if (areAlike && isSure(x, aheadB[1])) {
      return take(x, aheadB[1], inB.length(y));
    }
    for (int[] skip : SKIPS) {
      int nextA = aheadA[skip[0]];
      int nextB = aheadB[skip[1]];
      int matched = nextA == NONE || nextB == NONE ? -1 : take(nextA, nextB, 0);
      if (matched >= 0) {
        skipped = tokens(inA, aheadA, skip[0]) + tokens(inB, aheadB, skip[1]);
        return matched;
      }
    }
    return -1;
  }

  private int take(int x, int y, int skippedTokens) {
    int matched = match(x, y);
    foundA = x;
    foundB = y;
    skipped = skippedTokens;
    return matched;
  }

  private boolean isSure(int x, int y) {
    return x != NONE
        && y != NONE
        && haveOneForm(x, y)
        && gain(inA.first(x), inB.first(y), inA.length(x)) == inA.length(x);
  }

  /** A statement and those after it that a gap may reach. */
  private int[] ahead(Statements statements, int first, Direction direction) {
    int[] ahead = {NONE, NONE, NONE, NONE};
    int gap = 0;
    int next = first;
    for (int i = 0; i <= GAP_STATEMENTS && next != NONE && gap <= GAP_TOKENS; i++) {
      if (statements.isIgnored(next)) {
        break;
      }
      ahead[i] = next;
      gap += statements.length(next);
      next = follow(statements, next, direction);
    }
    return ahead;
  }

  private int follow(Statements statements, int statement, Direction direction) {
    if (direction == Direction.WITHIN) {
      int next = statements.after(statement);
      return next < statements.after(statements.parent(statement)) ? next : NONE;
    }
    boolean isLeft = direction == Direction.LEFT;
    int next = isLeft ? statements.previous(statement) : statements.next(statement);
    boolean crosses =
        a == b
            && next != NONE
            && (statements.first(next) < fence) != (statements.first(statement) < fence);
    return crosses ? NONE : next;
  }

  private static int tokens(Statements statements, int[] ahead, int count) {
    int tokens = 0;
    for (int i = 0; i < count; i++) {
      tokens += statements.length(ahead[i]);
    }
    return tokens;
  }

  private boolean haveOneForm(int x, int y) {
    return inA.form(x) == inB.form(y)
        && inA.length(x) == inB.length(y)
        && inA.after(x) - x == inB.after(y) - y;
  }

  /** Records how two statements match. Returns the matched tokens of one side, or -1. */
  private int match(int x, int y) {
    steps--;
    if (inA.isIgnored(x) || inB.isIgnored(y)) {
      return -1;
    }
    if (haveOneForm(x, y)) {
      matches.add(x);
      matches.add(y);
      return inA.length(x);
    }
    int shorter = Math.min(inA.length(x), inB.length(y));
    int needed = (inA.length(x) + inB.length(y)) / 4;
    if (!(inA.hasChildren(x) && inB.hasChildren(y))
        || inA.role(x) != inB.role(y)
        || nesting == MAX_NESTING) {
      return -1;
    }
    int before = matches.size();
    int head = matchHeads(x, y);
    // Blocks under one head correspond even if the one statement in them has changed.
    needed = head > 0 && shorter < GAP_TOKENS / 2 ? Math.min(needed, head) : needed;
    nesting++;
    int body = shorter < needed ? -1 : matchChildren(x, y);
    nesting--;
    if (body < 0 || head + body < needed) {
      matches.truncate(before);
      return -1;
    }
    return head + body;
  }

  private int matchHeads(int x, int y) {
    int length = inA.ownLength(x);
    steps -= length + inA.after(x) - x;
    if (length != inB.ownLength(y)) {
      return 0;
    }
    inA.ownTokens(x, ownOfA);
    inB.ownTokens(y, ownOfB);
    for (int i = 0; i < ownOfA.size(); i++) {
      if (Statements.blind(a.symbols[ownOfA.get(i)])
          != Statements.blind(b.symbols[ownOfB.get(i)])) {
        return 0;
      }
    }
    matches.add(~x);
    matches.add(y);
    return length;
  }

  private int matchChildren(int parentA, int parentB) {
    int total = 0;
    int x = parentA + 1;
    int y = parentB + 1;
    for (int matched; (matched = step(x, y, Direction.WITHIN)) >= 0; ) {
      total += matched;
      x = follow(inA, foundA, Direction.WITHIN);
      y = follow(inB, foundB, Direction.WITHIN);
    }
    return isSmallRest(inA, x) && isSmallRest(inB, y) ? total : -1;
  }

  private boolean isSmallRest(Statements statements, int first) {
    int count = 0;
    int tokens = 0;
    for (int next = first; next != NONE; next = follow(statements, next, Direction.WITHIN)) {
      tokens += statements.length(next);
      if (++count > GAP_STATEMENTS || tokens > GAP_TOKENS) {
        return false;
      }
    }
    return true;
  }

  /** What the last step is worth: the gains of its whole statements, less what it left out. */
  private int gainSince(int mark) {
    int gain = 0;
    int matched = 0;
    for (int i = mark; i < matches.size(); i += 2) {
      int x = matches.get(i);
      if (x >= 0) {
        gain += gain(inA.first(x), inB.first(matches.get(i + 1)), inA.length(x));
        matched += inA.length(x);
      }
    }
    return gain - (inA.length(foundA) + inB.length(foundB) - 2 * matched) / 2;
  }

  /** The length if all called names and members are the same, down to minus that if none is. */
  private int gain(int fromA, int fromB, int length) {
    steps -= length / 4;
    int anchors = 0;
    int same = 0;
    for (int i = 0; i < length; i++) {
      int kind = Symbol.kind(a.symbols[fromA + i]);
      if (kind == Symbol.CALLED || kind == Symbol.MEMBER) {
        anchors++;
        same += a.symbols[fromA + i] == b.symbols[fromB + i] ? 1 : 0;
      }
    }
    return anchors == 0 ? length / 2 : (int) ((long) length * (2 * same - anchors) / anchors);
  }
}
