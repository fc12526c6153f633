package refrain.clones;

import java.util.List;
import refrain.lexer.Symbol;
import refrain.suffix.PrevEncoding;
import refrain.suffix.Suffixes;
import refrain.workspace.SourceFile;

/** One file, made ready for the trees. */
final class Code {
  final SourceFile file;
  final int[] symbols;

  /** The symbols with names prev-encoded and all literals alike. */
  final int[] shape;

  final Statements statements;

  /** See {@link Starts#isWhole}. */
  final boolean isWhole;

  private final Suffixes exact;
  private final Suffixes renamed;

  Code(SourceFile file, Criteria criteria) {
    this.file = file;
    symbols = file.tokens().symbols();
    shape = shapeOf(symbols, 0, symbols.length);
    statements = new Statements(symbols);
    Starts starts = new Starts(statements, symbols);
    exact = starts.exact(criteria.shortestSuffix(Kind.EXACT));
    renamed = starts.renamed(shape, criteria.shortestSuffix(Kind.RENAMED));
    isWhole = starts.isWhole();
  }

  static List<Code> ofAll(List<SourceFile> files, Criteria criteria) {
    return Cores.map(files, file -> new Code(file, criteria));
  }

  /** The suffixes for the exact tree or for the parameterized one. */
  Suffixes suffixes(Kind tree) {
    return tree == Kind.EXACT ? exact : renamed;
  }

  /** How many tokens from two places on, up to a limit, differ in names and literals at most. */
  int alikeAfter(int token, Code other, int otherToken, int limit) {
    int most = Math.min(limit, Math.min(symbols.length - token, other.symbols.length - otherToken));
    int count = 0;
    while (count < most && areAlike(shape[token + count], other.shape[otherToken + count])) {
      count++;
    }
    return count;
  }

  /** As {@link #alikeAfter}, for the tokens before the two places. */
  int alikeBefore(int token, Code other, int otherToken, int limit) {
    int most = Math.min(limit, Math.min(token, otherToken));
    int count = 0;
    while (count < most
        && areAlike(shape[token - 1 - count], other.shape[otherToken - 1 - count])) {
      count++;
    }
    return count;
  }

  private static boolean areAlike(int a, int b) {
    return PrevEncoding.read(a, 0) == PrevEncoding.read(b, 0) && Symbol.kind(a) != Symbol.IGNORED;
  }

  /** A name is one parameter for each kind, so {@code this.size = size} has two. */
  static int[] shapeOf(int[] symbols, int from, int to) {
    int[] shape = new int[to - from];
    // One more than the place of each name's last use.
    int[] lastUse = new int[Integer.highestOneBit(shape.length + shape.length / 4 + 1) * 2];
    for (int i = 0; i < shape.length; i++) {
      int symbol = symbols[from + i];
      if (Symbol.isName(symbol)) {
        int name = Symbol.withoutMarks(symbol);
        int slot = Hash.slot(name, lastUse.length);
        while (lastUse[slot] != 0
            && Symbol.withoutMarks(symbols[from + lastUse[slot] - 1]) != name) {
          slot = (slot + 1) & (lastUse.length - 1);
        }
        int distance = lastUse[slot] == 0 ? 0 : i + 1 - lastUse[slot];
        shape[i] = PrevEncoding.parameter(distance, Statements.blind(symbol));
        lastUse[slot] = i + 1;
      } else {
        shape[i] = Statements.blind(symbol);
      }
    }
    return shape;
  }
}
