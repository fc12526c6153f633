package refrain.clones;

import java.util.List;
import refrain.lexer.Symbol;
import refrain.suffix.PrevEncoding;

/**
 * Searches two stretches of one shape for a name that is renamed everywhere but once. Each function
 * is searched by itself, since the next may use the same name for something else.
 */
final class ForgottenRenames {
  /** A name must be renamed this often for the one exception to stand out. */
  private static final int MIN_RENAMED = 4;

  private final Code a;
  private final Code b;

  /** How much later a token stands in {@code b} than its twin in {@code a}. */
  private final int shift;

  private final int minTokens;
  private final List<Suspect> suspects;

  ForgottenRenames(Code a, Code b, int shift, Criteria criteria, List<Suspect> suspects) {
    this.a = a;
    this.b = b;
    this.shift = shift;
    this.suspects = suspects;
    minTokens = criteria.minTokens(Kind.RENAMED);
  }

  /** Searches the tokens of {@code a} in a range, and their twins. */
  void search(int from, int to) {
    if (!isBroken(from, to)) {
      return;
    }
    Statements statements = a.statements;
    Scopes scopes = new Scopes(a);
    int start = from;
    while (start < to) {
      int function = scopes.functionAround(start);
      boolean startsHere = function != Statements.NONE && statements.first(function) == start;
      int end = function == Statements.NONE ? to : Math.min(to, statements.end(function));
      if (function == Statements.NONE || (startsHere && end < statements.end(function))) {
        end = nextFunction(scopes, start, end, function != Statements.NONE);
      }
      searchScope(start, end);
      start = end;
    }
  }

  /** Where the next function starts, or {@code limit}. Only a long one parts the one around it. */
  private int nextFunction(Scopes scopes, int after, int limit, boolean onlyLong) {
    Statements statements = a.statements;
    for (int statement = statements.startingAt(after) + 1;
        statement < statements.count() && statements.first(statement) < limit;
        statement++) {
      if ((!onlyLong || statements.length(statement) >= minTokens)
          && scopes.isFunction(statement)) {
        return statements.first(statement);
      }
    }
    return limit;
  }

  private boolean isBroken(int from, int to) {
    return to - from >= minTokens
        && !PrevEncoding.matches(a.shape, from, b.shape, from + shift, to - from);
  }

  private void searchScope(int from, int to) {
    boolean overlaps = a == b && to - from > shift;
    if (overlaps || !isBroken(from, to)) {
      return;
    }
    // For each name that stays somewhere: how often it does, and last where.
    IntSet kept = new IntSet();
    int[] times = new int[to - from];
    int[] places = new int[to - from];
    for (int token = from; token < to; token++) {
      if (a.symbols[token] == b.symbols[token + shift] && isPlainName(a, token)) {
        int name = kept.number(name(a, token));
        times[name]++;
        places[name] = token;
      }
    }
    // A name that stays once is in doubt only if it is renamed often.
    int[] changesInA = changes(kept, from, to, a, 0);
    int[] changesInB = changes(kept, from, to, b, shift);
    for (int name = 0; name < kept.size(); name++) {
      if (times[name] == 1 && changesInA[name] >= MIN_RENAMED && changesInB[name] == 0) {
        judge(a, b, shift, from, to, places[name]);
      } else if (times[name] == 1 && changesInB[name] >= MIN_RENAMED && changesInA[name] == 0) {
        judge(b, a, -shift, from + shift, to + shift, places[name] + shift);
      }
    }
  }

  private int[] changes(IntSet names, int from, int to, Code side, int sideShift) {
    int[] changes = new int[names.size()];
    for (int token = from; token < to; token++) {
      int name = name(side, token + sideShift);
      if (a.symbols[token] != b.symbols[token + shift] && names.contains(name)) {
        changes[names.number(name)]++;
      }
    }
    return changes;
  }

  /** Reports the twin of a token of the original, unless there is a reason for it to stay. */
  private void judge(Code original, Code copy, int offset, int from, int to, int token) {
    int renamed = renamedTwin(original, copy, offset, from, to, token);
    int suspect = token + offset;
    if (renamed < 0
        || namesType(copy, suspect)
        || isMultipliedBy(copy, suspect, name(copy, renamed))
        || isInTable(copy, suspect)) {
      return;
    }
    Scopes scopes = new Scopes(copy);
    // Beside its original in one function, the old name is bound to be known. There it is meant if
    // it comes before the new one, where the copy has not begun, or in one statement with it.
    boolean isBesideOriginal =
        original == copy
            && offset > 0
            && scopes.functionAround(token) == scopes.functionAround(suspect);
    if (isBesideOriginal
        ? renamed < suspect && !scopes.sharesStatement(suspect, name(copy, renamed))
        : !scopes.isKnownElsewhere(suspect)) {
      String expected = copy.file.tokens().spelling(renamed);
      suspects.add(new Suspect(copy.file, suspect, expected, original.file, token));
    }
  }

  /** A place of the new name, or -1 unless it stands for the old one alone and is new indeed. */
  private static int renamedTwin(Code original, Code copy, int offset, int from, int to, int kept) {
    int old = name(original, kept);
    int first = from;
    while (first == kept || name(original, first) != old) {
      first++;
    }
    int fresh = name(copy, first + offset);
    for (int token = from; token < to; token++) {
      boolean wasOld = name(original, token) == old && token != kept;
      if (wasOld != (name(copy, token + offset) == fresh) || name(original, token) == fresh) {
        return -1;
      }
    }
    return first + offset;
  }

  private static boolean namesType(Code code, int token) {
    return Vocabulary.isCapitalised(code.file.tokens().spelling(token))
        || (token > 0 && Vocabulary.isBlock(code.symbols[token - 1]))
        || (token + 1 < code.symbols.length && name(code, token + 1) == Vocabulary.SCOPE);
  }

  private static boolean isInTable(Code code, int token) {
    Statements statements = code.statements;
    int row = statements.around(token);
    return row != Statements.NONE
        && Filler.isOfTable(code, new Copy(code.file, statements.first(row), statements.end(row)));
  }

  /** As in {@code width * height}, where both names are plainly meant. */
  private static boolean isMultipliedBy(Code code, int token, int other) {
    for (int side = -1; side <= 1; side += 2) {
      int beyond = token + 2 * side;
      if (beyond >= 0
          && beyond < code.symbols.length
          && name(code, token + side) == Vocabulary.STAR
          && name(code, beyond) == other) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPlainName(Code code, int token) {
    return Symbol.kind(code.symbols[token]) == Symbol.NAME;
  }

  private static int name(Code code, int token) {
    return Symbol.withoutMarks(code.symbols[token]);
  }
}
