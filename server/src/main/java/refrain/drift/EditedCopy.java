package refrain.drift;

import static refrain.drift.Outline.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refrain.clones.Copy;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.text.Range;

/** A copy in both versions of its file, and the changes to its logic. */
final class EditedCopy {
  final Revision revision;
  final Copy old;
  final Copy current;
  final List<Change> changes = new ArrayList<>();

  private final BitSet renamed;

  private EditedCopy(Revision revision, Copy old, Copy left) {
    this.revision = revision;
    this.old = old;
    renamed = Renaming.in(revision, old);
    findChanges();
    int first = left.firstToken();
    int end = left.endToken();
    for (Change change : changes) {
      if (!change.atEdge() && isInside(change)) {
        first = Math.min(first, change.newFrom());
        end = Math.max(end, change.newTo());
      }
    }
    current = new Copy(left.file(), first, end);
  }

  /** Null if the copy does what it did, is gone, or is being typed in and makes no sense yet. */
  static @Nullable EditedCopy of(Revision revision, Copy old) {
    Copy left = revision.follow(old);
    EditedCopy edited = left == null ? null : new EditedCopy(revision, old, left);
    return edited == null || edited.changes.isEmpty() || edited.isHalfTyped() ? null : edited;
  }

  /** What an old token became if it still means the same, or NONE. */
  int kept(int oldToken) {
    boolean isInside = old.firstToken() <= oldToken && oldToken < old.endToken();
    return isInside && revision.isRespelled(oldToken) && !renamed.get(oldToken)
        ? NONE
        : revision.partner(oldToken);
  }

  boolean isInside(Change change) {
    return old.firstToken() <= change.oldFrom() && change.oldTo() <= old.endToken();
  }

  /** Whether these changes open as many brackets as they close. */
  boolean areBalanced(List<Change> some) {
    return some.stream().mapToInt(this::balance).sum() == 0;
  }

  int balance(Change change) {
    return revision.after.balance(change.newFrom(), change.newTo())
        - revision.before.balance(change.oldFrom(), change.oldTo());
  }

  /** Where the unchanged new tokens before a change begin. */
  int unchangedFrom(Change change) {
    int index = changes.indexOf(change);
    return index == 0 ? current.firstToken() : changes.get(index - 1).newTo();
  }

  int unchangedTo(Change change) {
    int next = changes.indexOf(change) + 1;
    return next == changes.size() ? current.endToken() : changes.get(next).newFrom();
  }

  /**
   * Whether a removal shortens a row of alike statements that runs past an end of the copy. A
   * sibling that lost the same statement has a row just as long as the copy's, so nothing is known.
   */
  boolean shortensRowAtEdge(Change change) {
    int period = -change.growth();
    return hasPeriod(period, change.oldFrom(), old.endToken() + period)
        || hasPeriod(period, old.firstToken() - period, change.oldTo());
  }

  private boolean hasPeriod(int period, int from, int to) {
    int[] symbols = revision.oldSymbols;
    if (from < 0 || to > symbols.length || !revision.before.isWhole(from, from + period)) {
      return false;
    }
    for (int token = from; token + period < to; token++) {
      if (Segments.shape(symbols[token]) != Segments.shape(symbols[token + period])) {
        return false;
      }
    }
    return true;
  }

  boolean isOnlyUse(int oldToken) {
    int[] symbols = revision.oldSymbols;
    return !Names.occurs(symbols[oldToken], symbols, old.firstToken(), oldToken)
        && !Names.occurs(symbols[oldToken], symbols, oldToken + 1, old.endToken());
  }

  /** The new tokens, or where tokens were only removed, the one next to the gap. */
  Range range(Change change) {
    Tokens tokens = revision.after.tokens;
    int from = change.newFrom();
    int to = change.newTo();
    while (from < to && tokens.isVirtual(from)) {
      from++;
    }
    if (from < to) {
      return tokens.range(from, to);
    }
    int near = Math.min(from, current.endToken() - 1);
    while (near > 0 && tokens.isVirtual(near)) {
      near--;
    }
    return tokens.range(near, near + 1);
  }

  private boolean isHalfTyped() {
    if (!revision.isHalfTyped()) {
      return false;
    }
    for (Change change : changes) {
      for (int token = change.newFrom(); token < change.newTo(); token++) {
        if (revision.after.bracket(token) != 0) {
          return true;
        }
      }
    }
    return !areBalanced(changes);
  }

  private void findChanges() {
    int count = revision.oldSymbols.length;
    int oldFrom = old.firstToken();
    while (oldFrom > 0 && kept(oldFrom - 1) == NONE) {
      oldFrom--;
    }
    int newFrom = oldFrom == 0 ? 0 : kept(oldFrom - 1) + 1;
    for (int token = oldFrom; oldFrom <= old.endToken(); token++) {
      int partner = token < count ? kept(token) : revision.newSymbols.length;
      if (partner != NONE) {
        if (token > oldFrom || partner > newFrom) {
          add(oldFrom, token, newFrom, partner);
        }
        oldFrom = token + 1;
        newFrom = partner + 1;
      }
    }
  }

  private void add(int oldFrom, int oldTo, int newFrom, int newTo) {
    boolean isBefore = oldTo <= old.firstToken();
    boolean isAfter = oldFrom >= old.endToken();
    if (oldFrom == oldTo
        ? areDefinitions(revision.after, newFrom, newTo)
        : isBefore
            || isAfter
            || (newFrom == newTo && areDefinitions(revision.before, oldFrom, oldTo))) {
      return;
    }
    int[] symbols = revision.newSymbols;
    boolean atEdge =
        isBefore
            ? Symbol.role(symbols[newTo]) != 0
            : isAfter
                && Symbol.closes(symbols[newFrom - 1])
                && Symbol.role(symbols[newFrom]) != Symbol.CLAUSE;
    Change last = changes.isEmpty() ? null : changes.get(changes.size() - 1);
    if (last != null && !last.atEdge() && !atEdge && !holdsSegment(last.newTo(), newFrom)) {
      changes.set(
          changes.size() - 1, new Change(last.oldFrom(), oldTo, last.newFrom(), newTo, false));
    } else {
      changes.add(new Change(oldFrom, oldTo, newFrom, newTo, atEdge));
    }
  }

  private boolean holdsSegment(int from, int to) {
    int cuts = 0;
    for (int token = from; token <= to && cuts < 2; token++) {
      cuts += Segments.isCut(revision.newSymbols, token) ? 1 : 0;
    }
    return cuts == 2;
  }

  /** Whole functions, types or members come and go without changing what their neighbours do. */
  private static boolean areDefinitions(Outline outline, int from, int to) {
    if (!outline.isWhole(from, to)) {
      return false;
    }
    int parent = outline.parent(from);
    if (parent != NONE) {
      return outline.isType(parent);
    }
    for (int statement = from; statement < to; statement = outline.end(statement)) {
      if (Symbol.role(outline.tokens.symbols()[statement]) != Symbol.PREFIX
          && !outline.isDefinition(statement)) {
        return false;
      }
    }
    return true;
  }
}
