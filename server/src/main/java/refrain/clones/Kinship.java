package refrain.clones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;

/**
 * Tells renamed copies from code that only has the same shape. The less logic a match holds, the
 * more of its called names and members two copies must share.
 *
 * <p>The verdict is on pairs, and a family is a connected set of them, so a further copy never
 * parts two others.
 */
final class Kinship {
  /** Beyond this many different sets of names, only equal sets are joined. */
  private static final int MAX_COMPARED = 400;

  private Kinship() {}

  /** The families in which some copies differ. The others are left to the exact tree. */
  static List<List<Copy>> families(Code firstCode, List<Copy> copies, int minTokens) {
    if (areEqual(copies)) {
      return List.of();
    }
    Copy first = copies.get(0);
    Substance substance = new Substance(firstCode, first.firstToken(), first.endToken());
    if (substance.variety() == 0) {
      return List.of();
    }
    int[] anchors = substance.anchors();
    double share = requiredShare(substance, minTokens);
    List<List<Copy>> families = group(copies, anchors, share > 1);
    if (share < 1 && families.size() <= MAX_COMPARED) {
      families = join(families, anchors, (int) Math.ceil(share * anchors.length));
    }
    families.removeIf(Kinship::areEqual);
    return families;
  }

  /** The share of anchors that must survive. Above 1, constants and literals must as well. */
  static double requiredShare(Substance substance, int minTokens) {
    double variety = substance.variety() * 50.0 / Math.min(50, minTokens);
    if (variety >= 70 && substance.branches() >= 3) {
      return 0;
    }
    return variety >= 25 ? 0.5 : 2;
  }

  private static boolean areEqual(List<Copy> copies) {
    Copy first = copies.get(0);
    for (int i = 1; i < copies.size(); i++) {
      Copy other = copies.get(i);
      if (!Arrays.equals(
          first.file().tokens().symbols(),
          first.firstToken(),
          first.endToken(),
          other.file().tokens().symbols(),
          other.firstToken(),
          other.endToken())) {
        return false;
      }
    }
    return true;
  }

  /** Groups the copies that have the same anchors. */
  private static List<List<Copy>> group(List<Copy> copies, int[] anchors, boolean strictly) {
    Map<Long, List<Copy>> groups = new HashMap<>();
    for (Copy copy : copies) {
      long hash = strictly ? hashOfValues(copy) : 0;
      for (int anchor : anchors) {
        hash = Hash.mix(hash, symbol(copy, anchor));
      }
      groups.computeIfAbsent(hash, key -> new ArrayList<>()).add(copy);
    }
    return new ArrayList<>(groups.values());
  }

  /** The literals, and the names that start with a capital, as constants and types do. */
  private static long hashOfValues(Copy copy) {
    Tokens tokens = copy.file().tokens();
    long hash = 0;
    for (int token = copy.firstToken(); token < copy.endToken(); token++) {
      int symbol = tokens.symbols()[token];
      int kind = Symbol.kind(symbol);
      if (kind == Symbol.LITERAL
          || (kind == Symbol.NAME && Vocabulary.isCapitalised(tokens.spelling(token)))) {
        hash = Hash.mix(hash, symbol);
      }
    }
    return hash;
  }

  /** Joins the groups that share enough anchors, directly or through others. */
  private static List<List<Copy>> join(List<List<Copy>> groups, int[] anchors, int needed) {
    List<List<Copy>> families = new ArrayList<>();
    List<List<Copy>> rest = new ArrayList<>(groups);
    while (!rest.isEmpty()) {
      List<List<Copy>> joined = new ArrayList<>(List.of(rest.remove(rest.size() - 1)));
      List<Copy> family = new ArrayList<>();
      for (int i = 0; i < joined.size(); i++) {
        family.addAll(joined.get(i));
        for (int other = rest.size() - 1; other >= 0; other--) {
          if (shared(joined.get(i).get(0), rest.get(other).get(0), anchors) >= needed) {
            joined.add(rest.remove(other));
          }
        }
      }
      families.add(family);
    }
    return families;
  }

  private static int shared(Copy a, Copy b, int[] anchors) {
    int shared = 0;
    for (int anchor : anchors) {
      shared += symbol(a, anchor) == symbol(b, anchor) ? 1 : 0;
    }
    return shared;
  }

  private static int symbol(Copy copy, int offset) {
    return copy.file().tokens().symbols()[copy.firstToken() + offset];
  }
}
