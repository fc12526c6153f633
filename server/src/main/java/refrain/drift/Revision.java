package refrain.drift;

import static refrain.drift.Outline.NONE;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import refrain.clones.Copy;
import refrain.lexer.Symbol;
import refrain.workspace.SourceFile;

/**
 * Which token of a file's old version became which of its new one. Partners keep their order and
 * have the same shape, but a name or a literal may be spelled differently.
 */
final class Revision {
  private static final long LARGEST_CELLS = 250_000;

  final SourceFile file;
  final Outline before;
  final Outline after;
  final int[] oldSymbols;
  final int[] newSymbols;

  private final int[] partners;

  /** The old tokens whose whole segment kept its shape. */
  private final BitSet inShape = new BitSet();

  private final Map<Long, Integer> respellings = new HashMap<>();

  Revision(SourceFile old, SourceFile current) {
    file = current;
    before = new Outline(old.tokens());
    after = new Outline(current.tokens());
    oldSymbols = old.tokens().symbols();
    newSymbols = current.tokens().symbols();
    partners =
        SegmentDiff.pairTokens(
            new Segments(oldSymbols, 0, oldSymbols.length),
            new Segments(newSymbols, 0, newSymbols.length));
    pairInsideChangedSegments();
    pairClosersAsTheirOpeners();
    for (int token = 0; token < partners.length; token++) {
      if (Symbol.isName(oldSymbols[token]) && isRespelled(token)) {
        respellings.merge(pairAt(token), 1, Integer::sum);
      }
    }
  }

  int partner(int oldToken) {
    return partners[oldToken];
  }

  boolean keptItsShape(int oldToken) {
    return inShape.get(oldToken);
  }

  boolean isRespelled(int oldToken) {
    return partners[oldToken] != NONE
        && Segments.spelled(oldSymbols[oldToken])
            != Segments.spelled(newSymbols[partners[oldToken]]);
  }

  /** Whether the new version has stray brackets that the old had not. */
  boolean isHalfTyped() {
    return after.unpairedBrackets() > before.unpairedBrackets();
  }

  /** What is left of an old copy, or null if most of it is gone or it is now ignored. */
  @Nullable Copy follow(Copy old) {
    int first = NONE;
    int last = NONE;
    int left = 0;
    for (int token = old.firstToken(); token < old.endToken(); token++) {
      if (partners[token] != NONE) {
        first = first == NONE ? partners[token] : first;
        last = partners[token];
        left++;
      }
    }
    for (int token = first; token < last; token++) {
      if (Symbol.kind(newSymbols[token]) == Symbol.IGNORED) {
        return null;
      }
    }
    return left * 2 > old.endToken() - old.firstToken() ? new Copy(file, first, last + 1) : null;
  }

  /** How many names in the whole file were respelled as this one was. */
  int respellingsLike(int oldToken) {
    return respellings.getOrDefault(pairAt(oldToken), 0);
  }

  private void pairInsideChangedSegments() {
    int oldFrom = 0;
    int newFrom = 0;
    for (int token = 0; token <= partners.length; token++) {
      int partner = token < partners.length ? partners[token] : newSymbols.length;
      if (partner != NONE) {
        long cells = (long) (token - oldFrom) * (partner - newFrom);
        if (cells > 0 && cells <= LARGEST_CELLS) {
          BestPairs.find(oldFrom, token, newFrom, partner, this::likeness, partners);
        }
        inShape.set(token);
        oldFrom = token + 1;
        newFrom = partner + 1;
      }
    }
  }

  private int likeness(int oldToken, int newToken) {
    int one = oldSymbols[oldToken];
    int other = newSymbols[newToken];
    if (Segments.spelled(one) == Segments.spelled(other)) {
      return Symbol.kind(one) == Symbol.PUNCTUATION ? 2 : 4;
    }
    return Segments.shape(one) == Segments.shape(other) ? 1 : 0;
  }

  /** In a row of closing brackets, only their openers tell which one is new. */
  private void pairClosersAsTheirOpeners() {
    for (int token = 0; token < partners.length; token++) {
      int closer = closerFor(token);
      if (partners[token] != NONE && before.bracket(token) < 0 && closer != partners[token]) {
        boolean isStray = before.partner(token) == NONE || after.partner(partners[token]) == NONE;
        partners[token] = isStray ? partners[token] : NONE;
      }
    }
    int previous = NONE;
    int next = 0;
    for (int token = 0; token < partners.length; token++) {
      while (next < partners.length && (next <= token || partners[next] == NONE)) {
        next++;
      }
      int closer = partners[token] == NONE ? closerFor(token) : NONE;
      if (closer > previous && (next == partners.length || closer < partners[next])) {
        partners[token] = closer;
      }
      previous = Math.max(previous, partners[token]);
    }
  }

  /** For an old closing bracket, the new one that closes what its opener became. */
  private int closerFor(int oldToken) {
    int opener = before.bracket(oldToken) < 0 ? before.partner(oldToken) : NONE;
    return opener == NONE || partners[opener] == NONE ? NONE : after.partner(partners[opener]);
  }

  private long pairAt(int oldToken) {
    return (long) Symbol.word(oldSymbols[oldToken]) << 32
        | Symbol.word(newSymbols[partners[oldToken]]);
  }
}
