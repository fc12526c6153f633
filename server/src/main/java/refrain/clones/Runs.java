package refrain.clones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import refrain.clones.Tandems.Tandem;
import refrain.lexer.Symbol;
import refrain.suffix.PrevEncoding;

/** Finds the blocks of one file that repeat back to back, and so could be a loop. */
final class Runs {
  private final Code code;
  private final Statements statements;
  private final Criteria criteria;
  private final Scopes scopes;
  private final List<Clone> runs = new ArrayList<>();

  private Runs(Code code, Criteria criteria) {
    this.code = code;
    this.criteria = criteria;
    statements = code.statements;
    scopes = new Scopes(code);
  }

  static List<Clone> in(Code code, Criteria criteria) {
    if (!criteria.kinds().contains(Kind.RUN)) {
      return List.of();
    }
    Runs finder = new Runs(code, criteria);
    for (int statement = 0; statement < code.statements.count(); statement++) {
      if (code.statements.previous(statement) == Statements.NONE
          && code.statements.next(statement) != Statements.NONE) {
        finder.search(code.statements.siblingsFrom(statement), false);
      }
    }
    // A run inside the repetitions of another would be told once for each.
    finder.runs.sort((x, y) -> finder.extent(x).compareTo(finder.extent(y)));
    List<Clone> outermost = new ArrayList<>();
    for (Clone run : finder.runs) {
      if (outermost.isEmpty()
          || !finder.extent(outermost.get(outermost.size() - 1)).contains(finder.extent(run))) {
        outermost.add(run);
      }
    }
    return outermost;
  }

  private Copy extent(Clone run) {
    List<Copy> copies = run.copies();
    return new Copy(
        code.file, copies.get(0).firstToken(), copies.get(copies.size() - 1).endToken());
  }

  /** Statements of one form may still take turns by what they call, which a second look finds. */
  private void search(int[] siblings, boolean byCalls) {
    int[] keys = new int[siblings.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = byCalls ? hashOfCalls(siblings[i]) : statements.form(siblings[i]);
    }
    for (Tandem tandem : Tandems.find(keys, criteria.minCopies())) {
      if (tandem.period() > 1 || statements.hasChildren(siblings[tandem.from()])) {
        split(siblings, tandem);
      } else if (!byCalls) {
        search(Arrays.copyOfRange(siblings, tandem.from(), tandem.to()), true);
      }
    }
  }

  private int hashOfCalls(int statement) {
    long hash = 0;
    for (int token = statements.first(statement); token < statements.end(statement); token++) {
      int kind = Symbol.kind(code.symbols[token]);
      if (kind == Symbol.CALLED || kind == Symbol.MEMBER) {
        hash = Hash.mix(hash, code.symbols[token]);
      }
    }
    return (int) hash;
  }

  /** Cuts repeats of one form where the next is no renaming of the last. */
  private void split(int[] siblings, Tandem tandem) {
    int period = tandem.period();
    int from = tandem.from();
    while (from < tandem.to() && statements.role(siblings[from]) == Symbol.CLAUSE) {
      from++;
    }
    if (from + period > tandem.to() || !couldLoop(siblings, from, from + period)) {
      return;
    }
    List<Copy> repeats = new ArrayList<>();
    for (int i = from; i + period <= tandem.to(); i += period) {
      Copy repeat =
          new Copy(
              code.file, statements.first(siblings[i]), statements.end(siblings[i + period - 1]));
      if (!repeats.isEmpty() && !follows(repeats.get(repeats.size() - 1), repeat)) {
        keep(repeats);
        repeats.clear();
      }
      repeats.add(repeat);
    }
    keep(repeats);
  }

  /** Declarations, labelled cases and the items of a list cannot be put in a loop. */
  private boolean couldLoop(int[] siblings, int from, int to) {
    int parent = statements.parent(siblings[from]);
    if (parent != Statements.NONE && Vocabulary.declaresType(code, parent)) {
      return false;
    }
    boolean onlyGlobals = parent == Statements.NONE;
    for (int i = from; i < to; i++) {
      onlyGlobals &= Symbol.kind(code.symbols[statements.first(siblings[i])]) == Symbol.KEYWORD;
      int role = statements.role(siblings[i]);
      if (role == Symbol.PREFIX
          || role == Symbol.PART
          || statements.isIgnored(siblings[i])
          || scopes.isFunction(siblings[i])
          || Vocabulary.declaresType(code, siblings[i])) {
        return false;
      }
    }
    return !onlyGlobals;
  }

  private boolean follows(Copy last, Copy next) {
    return last.tokens() == next.tokens()
        && PrevEncoding.matches(
            code.shape, last.firstToken(), code.shape, next.firstToken(), last.tokens());
  }

  private void keep(List<Copy> repeats) {
    if (repeats.size() < criteria.minCopies()) {
      return;
    }
    Clone run = new Clone(Kind.RUN, repeats, null);
    Copy first = repeats.get(0);
    if (extent(run).tokens() >= criteria.minTokens(Kind.RUN)
        && extent(run).lines() >= criteria.minLines(Kind.RUN)
        && new Substance(code, first.firstToken(), first.endToken()).variety() > 0) {
      runs.add(run);
    }
  }
}
