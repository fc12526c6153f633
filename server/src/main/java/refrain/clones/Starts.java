package refrain.clones;

import java.util.Arrays;
import refrain.clones.Tandems.Tandem;
import refrain.lexer.Symbol;
import refrain.suffix.Suffixes;

/**
 * Chooses the suffixes of one file. Each starts at a statement and ends with the last sibling that
 * a copy from there could take in; one too short to matter is left out.
 *
 * <p>Two bounds keep repetitive code from making the trees deep. Statements nested too far start no
 * suffix. And where siblings repeat many times over, a suffix after the first repeat is one period
 * long, since a longer one would only match the same run shifted.
 */
final class Starts {
  static final int MAX_NESTING = 100;
  static final int LONG_RUN = 17;

  private final Statements statements;
  private final int[] symbols;
  private final int[] exactEnds;
  private final int[] renamedEnds;
  private boolean whole = true;

  Starts(Statements statements, int[] symbols) {
    this.statements = statements;
    this.symbols = symbols;
    exactEnds = new int[statements.count()];
    findReach();
    renamedEnds = exactEnds.clone();
    for (int statement = 0; statement < exactEnds.length; statement++) {
      if (statements.previous(statement) == Statements.NONE
          && statements.countSiblingsFrom(statement) >= LONG_RUN) {
        shortenRuns(statements.siblingsFrom(statement));
      }
    }
  }

  Suffixes exact(int minLength) {
    return select(symbols, exactEnds, minLength);
  }

  Suffixes renamed(int[] shape, int minLength) {
    return select(shape, renamedEnds, minLength);
  }

  /** Whether no bound and no ignore marker took anything from the suffixes. */
  boolean isWhole() {
    return whole;
  }

  private void findReach() {
    int[] nesting = new int[exactEnds.length];
    for (int statement = 0; statement < nesting.length; statement++) {
      int parent = statements.parent(statement);
      nesting[statement] = parent == Statements.NONE ? 0 : nesting[parent] + 1;
    }
    for (int statement = nesting.length - 1; statement >= 0; statement--) {
      int next = statements.next(statement);
      if (statements.isIgnored(statement) || nesting[statement] > MAX_NESTING) {
        exactEnds[statement] = statements.first(statement);
        whole = false;
      } else if (next == Statements.NONE || (isClause(statement) && !isClause(next))) {
        exactEnds[statement] = statements.end(statement);
      } else {
        exactEnds[statement] = isClause(next) ? reachPastClauses(statement, next) : exactEnds[next];
      }
    }
  }

  /** A copy that starts in a clause ends with the clauses, but one from before them goes on. */
  private int reachPastClauses(int statement, int clause) {
    if (isClause(statement)) {
      return exactEnds[clause];
    }
    int next = clause;
    while (next != Statements.NONE && isClause(next) && !statements.isIgnored(next)) {
      next = statements.next(next);
    }
    return next == Statements.NONE ? exactEnds[clause] : exactEnds[next];
  }

  private boolean isClause(int statement) {
    return statements.role(statement) == Symbol.CLAUSE;
  }

  private void shortenRuns(int[] siblings) {
    int[] forms = new int[siblings.length];
    for (int i = 0; i < forms.length; i++) {
      forms[i] = statements.form(siblings[i]);
    }
    for (Tandem alike : Tandems.find(forms, LONG_RUN)) {
      shorten(renamedEnds, siblings, alike);
      int[] run = Arrays.copyOfRange(siblings, alike.from(), alike.to());
      int[] contents = new int[run.length];
      for (int i = 0; i < run.length; i++) {
        contents[i] = (int) Hash.of(symbols, statements.first(run[i]), statements.end(run[i]));
      }
      for (Tandem equal : Tandems.find(contents, LONG_RUN)) {
        shorten(exactEnds, run, equal);
      }
    }
  }

  private void shorten(int[] ends, int[] siblings, Tandem run) {
    whole = false;
    for (int i = run.from() + run.period(); i < run.to(); i++) {
      int last = siblings[Math.min(i + run.period(), run.to()) - 1];
      ends[siblings[i]] = Math.min(ends[siblings[i]], statements.end(last));
    }
  }

  private Suffixes select(int[] text, int[] ends, int minLength) {
    int count = 0;
    for (int statement = 0; statement < ends.length; statement++) {
      count += ends[statement] - statements.first(statement) >= minLength ? 1 : 0;
    }
    int[] chosenStarts = new int[count];
    int[] chosenEnds = new int[count];
    for (int statement = 0, i = 0; i < count; statement++) {
      if (ends[statement] - statements.first(statement) >= minLength) {
        chosenStarts[i] = statements.first(statement);
        chosenEnds[i++] = ends[statement];
      }
    }
    return new Suffixes(text, chosenStarts, chosenEnds);
  }
}
