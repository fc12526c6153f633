package refrain.clones;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import refrain.lexer.Symbol;
import refrain.suffix.IntList;

/** Judges an alignment by its names: a statement matches only if it obeys the one renaming. */
final class Likeness {
  private static final double MIN_SIMILARITY = 0.7;
  private static final double MIN_SURVIVAL = 0.6;

  private final Code a;
  private final Code b;
  private final Alignment alignment;
  private final Renaming renaming;
  private final IntList ownOfA = new IntList();
  private final IntList ownOfB = new IntList();

  // The tokens that match, counted from the start of each copy.
  private final BitSet sharedByA = new BitSet();
  private final BitSet sharedByB = new BitSet();

  Likeness(Code a, Code b, Alignment alignment) {
    this.a = a;
    this.b = b;
    this.alignment = alignment;
    renaming = new Renaming(a, b);
    IntList pairs = statementPairs();
    for (int i = 0; i < pairs.size(); i += 2) {
      read(pairs.get(i), pairs.get(i + 1));
      vote();
    }
    renaming.decide();
    for (int i = 0; i < pairs.size(); i += 2) {
      read(pairs.get(i), pairs.get(i + 1));
      markIfObeyed();
    }
  }

  /** Whether enough lines up, before any name is looked at. */
  static boolean mayPass(Alignment alignment) {
    return similarity(alignment, alignment.matched()) >= MIN_SIMILARITY;
  }

  /** Whether nothing differs, so that the copies are exact or renamed. */
  boolean isWhole() {
    return 2 * sharedByA.cardinality() == alignment.a().tokens() + alignment.b().tokens();
  }

  boolean passes(int minTokens) {
    if (similarity() < MIN_SIMILARITY || renaming.survival() < MIN_SURVIVAL) {
      return false;
    }
    Copy copy = alignment.a();
    Substance substance = new Substance(a, copy.firstToken(), copy.endToken());
    return !Kinship.isSlight(substance, minTokens);
  }

  NearPair pair() {
    return new NearPair(
        alignment.a(),
        alignment.b(),
        similarity(),
        differences(a, alignment.a(), sharedByA),
        differences(b, alignment.b(), sharedByB),
        renaming.changes());
  }

  private double similarity() {
    return similarity(alignment, sharedByA.cardinality());
  }

  private static double similarity(Alignment alignment, int shared) {
    return 2.0 * shared / (alignment.a().tokens() + alignment.b().tokens());
  }

  /** All the pairs of statements whose own tokens line up. */
  private IntList statementPairs() {
    IntList pairs = new IntList();
    int[] matches = alignment.matches();
    for (int i = 0; i < matches.length; i += 2) {
      int x = matches[i] < 0 ? ~matches[i] : matches[i];
      int count = matches[i] < 0 ? 1 : a.statements.after(x) - x;
      for (int inner = 0; inner < count; inner++) {
        pairs.add(x + inner);
        pairs.add(matches[i + 1] + inner);
      }
    }
    return pairs;
  }

  /** Forms are hashes, so two that are equal may still hide different statements. */
  private void read(int x, int y) {
    a.statements.ownTokens(x, ownOfA);
    b.statements.ownTokens(y, ownOfB);
    if (ownOfA.size() != ownOfB.size()) {
      ownOfA.clear();
    }
  }

  private void vote() {
    for (int i = 0; i < ownOfA.size(); i++) {
      if (Symbol.isName(a.symbols[ownOfA.get(i)]) && Symbol.isName(b.symbols[ownOfB.get(i)])) {
        renaming.vote(ownOfA.get(i), ownOfB.get(i));
      }
    }
  }

  private void markIfObeyed() {
    for (int i = 0; i < ownOfA.size(); i++) {
      int symbol = a.symbols[ownOfA.get(i)];
      if (Statements.blind(symbol) != Statements.blind(b.symbols[ownOfB.get(i)])
          || (Symbol.isName(symbol) && !renaming.allows(ownOfA.get(i), ownOfB.get(i)))) {
        return;
      }
    }
    for (int i = 0; i < ownOfA.size(); i++) {
      sharedByA.set(ownOfA.get(i) - alignment.a().firstToken());
      sharedByB.set(ownOfB.get(i) - alignment.b().firstToken());
    }
  }

  /** The closing brace of a block whose head differs is no difference of its own. */
  private static List<Copy> differences(Code code, Copy copy, BitSet shared) {
    List<Copy> differences = new ArrayList<>();
    int from = shared.nextClearBit(0);
    while (from < copy.tokens()) {
      int to = shared.nextSetBit(from) < 0 ? copy.tokens() : shared.nextSetBit(from);
      int first = copy.firstToken() + from;
      int end = copy.firstToken() + to;
      while (first < end && Symbol.role(code.symbols[first]) == 0) {
        first++;
      }
      if (first < end) {
        differences.add(new Copy(code.file, first, end));
      }
      from = shared.nextClearBit(to);
    }
    return differences;
  }
}
