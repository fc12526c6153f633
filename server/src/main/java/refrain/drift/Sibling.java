package refrain.drift;

import static refrain.drift.Outline.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refrain.clones.Copy;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;

/** Another copy of an edited one: which of the changes it lacks, and where they would go. */
final class Sibling {
  final EditedCopy edited;

  /** In the current version of its file. */
  final Copy copy;

  final int[] symbols;
  final List<Change> lacking = new ArrayList<>();

  private final Copy old;
  private final @Nullable Revision revision;

  /** Only for a near copy: what each token of the edited copy stood for in this one. */
  private final int @Nullable [] nearPartners;

  /** For each name of the edited copy, a token of this one that stands for it. */
  private @Nullable Map<Integer, Integer> names;

  private final Set<Integer> namesTaken = new HashSet<>();

  /**
   * @param revision of the sibling's file, if that changed too
   */
  Sibling(EditedCopy edited, Copy old, Copy current, @Nullable Revision revision, boolean isNear) {
    this.edited = edited;
    this.old = old;
    this.revision = revision;
    copy = current;
    symbols = current.file().tokens().symbols();
    nearPartners = isNear ? SegmentDiff.pairTokens(segments(edited.old), segments(old)) : null;
    var shared = new ArrayList<Change>();
    for (Change change : edited.changes) {
      if (wasShared(change)) {
        shared.add(change);
      }
    }
    int depth = 0;
    boolean lacks = false;
    for (Change change : edited.areBalanced(shared) ? shared : List.<Change>of()) {
      // A closing bracket is there or not as its opener is.
      lacks = (depth != 0 && edited.balance(change) != 0) ? lacks : !has(change);
      depth += edited.balance(change);
      if (lacks) {
        lacking.add(change);
      }
    }
  }

  /** The token that now stands here for an old one of the edited copy, or NONE. */
  int place(int oldToken) {
    int then = placeThen(oldToken);
    return then == NONE || revision == null ? then : revision.partner(then);
  }

  /** Where a change would begin here, or NONE if the code there has changed or is no copy. */
  int start(Change change) {
    int from = Math.max(change.oldFrom() - 1, edited.old.firstToken());
    int to = Math.min(change.oldTo() + 1, edited.old.endToken());
    for (int token = from; token < to; token++) {
      if (place(token) == NONE || place(token) != place(from) + token - from) {
        return NONE;
      }
    }
    int start = place(from) + change.oldFrom() - from;
    boolean fits =
        edited.isInside(change) && (!change.atEdge() || isAtBlockEdge(copy.file().tokens(), start));
    return fits ? start : NONE;
  }

  /** A token that stands here for a name of the edited copy as it is now, or NONE. */
  int nameFor(int symbol) {
    if (names == null) {
      names = pairNames();
    }
    Integer token = names.get(Names.key(symbol));
    if (token == null && !Names.isMember(symbol)) {
      // A variable that the change is the first to call, or a function that it passes on.
      token = names.get(Names.key(symbol) ^ Symbol.CALLED);
    }
    return token == null ? NONE : token;
  }

  private Map<Integer, Integer> pairNames() {
    var pairs = new HashMap<Integer, Integer>();
    int[] oldSymbols = edited.revision.oldSymbols;
    for (boolean kept : new boolean[] {true, false}) {
      for (int token = edited.old.firstToken(); token < edited.old.endToken(); token++) {
        if (Symbol.isName(oldSymbols[token])
            && place(token) != NONE
            && kept == (edited.kept(token) != NONE)) {
          int name = kept ? edited.revision.newSymbols[edited.kept(token)] : oldSymbols[token];
          if (pairs.putIfAbsent(Names.key(name), place(token)) == null) {
            namesTaken.add(Names.key(symbols[place(token)]));
          }
        }
      }
    }
    return pairs;
  }

  private int placeThen(int oldToken) {
    if (oldToken < edited.old.firstToken() || oldToken >= edited.old.endToken()) {
      return NONE;
    }
    int offset = oldToken - edited.old.firstToken();
    return nearPartners == null ? old.firstToken() + offset : nearPartners[offset];
  }

  /** Whether a change fell on code that both copies had. */
  private boolean wasShared(Change change) {
    int margin = change.oldFrom() == change.oldTo() ? 1 : 0;
    int from = Math.max(change.oldFrom() - margin, edited.old.firstToken());
    int to = Math.min(change.oldTo() + margin, edited.old.endToken());
    for (int token = from; token < to; token++) {
      if (placeThen(token) == NONE || placeThen(token) != placeThen(from) + token - from) {
        return false;
      }
    }
    return !change.atEdge()
        || (isAtBlockEdge(edited.revision.before.tokens, change.oldFrom())
            && isAtBlockEdge(old.file().tokens(), placeThen(from) + change.oldFrom() - from));
  }

  /** A statement added next to a copy belongs to it only where nothing else is in the block. */
  private static boolean isAtBlockEdge(Tokens tokens, int token) {
    return token > 0
        && token < tokens.count()
        && Symbol.closes(tokens.symbols()[token - 1])
            == (Symbol.role(tokens.symbols()[token]) == 0);
  }

  /** Whether the changed statements, in this copy's names, are here already. */
  private boolean has(Change change) {
    boolean intact = start(change) != NONE;
    if (intact && change.growth() < 0) {
      return edited.shortensRowAtEdge(change);
    }
    int[] newSymbols = edited.revision.newSymbols;
    int from = change.newFrom();
    int to = change.newTo();
    while (!Segments.isCut(newSymbols, from)) {
      from--;
    }
    while (!Segments.isCut(newSymbols, to)) {
      to++;
    }
    if (from == to) {
      return hasRemoved(change);
    }
    if (intact) {
      // New code that resembles its neighbours is told from them by all that stands around it.
      from = Math.min(from, edited.unchangedFrom(change));
      to = Math.max(to, edited.unchangedTo(change));
    }
    int lead = change.newFrom() - from;
    int byLeft = nearestPlace(change.oldFrom() - 1, -1) + 1 - lead;
    int byRight = nearestPlace(change.oldTo(), 1) - (change.newTo() - from);
    int[] replaced = replacedTokens(change, from, to);
    if (intact) {
      return matches(from, replaced, byLeft) || matches(from, replaced, byRight);
    }
    for (int at = Math.min(byLeft, byRight); at <= Math.max(byLeft, byRight); at++) {
      if (matches(from, replaced, at)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasRemoved(Change change) {
    int left = 0;
    for (int token = change.oldFrom(); token < change.oldTo(); token++) {
      left += place(token) == NONE ? 0 : 1;
    }
    return left * 2 <= change.oldTo() - change.oldFrom();
  }

  /** The place of this old token or the next in some direction that has one. */
  private int nearestPlace(int oldToken, int step) {
    for (int at = oldToken;
        at >= edited.old.firstToken() && at < edited.old.endToken();
        at += step) {
      if (place(at) != NONE) {
        return place(at);
      }
    }
    return step < 0 ? copy.firstToken() - 1 : copy.endToken();
  }

  /** For each of some new tokens, the old one whose name or literal it took over from, or NONE. */
  private int[] replacedTokens(Change change, int from, int to) {
    int[] replaced = new int[to - from];
    Arrays.fill(replaced, NONE);
    for (int token = change.oldFrom(); token < change.oldTo(); token++) {
      if (edited.revision.partner(token) != NONE && edited.kept(token) == NONE) {
        replaced[edited.revision.partner(token) - from] = token;
      }
    }
    return replaced;
  }

  private boolean matches(int from, int[] replaced, int at) {
    if (at < 0 || at + replaced.length > symbols.length) {
      return false;
    }
    for (int i = 0; i < replaced.length; i++) {
      int wanted = edited.revision.newSymbols[from + i];
      int found = symbols[at + i];
      boolean isAsBefore =
          replaced[i] != NONE
              && Segments.spelled(found)
                  == Segments.spelled(edited.revision.oldSymbols[replaced[i]]);
      if (Segments.shape(wanted) != Segments.shape(found)
          || (Symbol.isName(wanted)
              ? !standsFor(found, wanted, replaced[i], isAsBefore)
              : isAsBefore)) {
        return false;
      }
    }
    return true;
  }

  private boolean standsFor(int found, int wanted, int replaced, boolean isAsBefore) {
    int known = nameFor(wanted);
    if (known != NONE) {
      return Segments.spelled(symbols[known]) == Segments.spelled(found);
    }
    // Where the copies named different things anyway, naming a third is no divergence.
    boolean differedAnyway =
        replaced != NONE
            && !isAsBefore
            && (Symbol.kind(wanted) != Symbol.NAME || edited.isOnlyUse(replaced));
    return differedAnyway
        || Segments.spelled(wanted) == Segments.spelled(found)
        || !namesTaken.contains(Names.key(found));
  }

  private static Segments segments(Copy copy) {
    return new Segments(copy.file().tokens().symbols(), copy.firstToken(), copy.endToken());
  }
}
