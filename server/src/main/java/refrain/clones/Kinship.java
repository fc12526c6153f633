package refrain.clones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.suffix.IntList;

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
    int[] anchors = substance.anchors();
    if (substance.variety() == 0 && (substance.functions() != 1 || anchors.length == 0)) {
      return List.of();
    }
    List<List<Copy>> families;
    if (isRich(substance, minTokens)) {
      families = new ArrayList<>(List.of(copies));
    } else if (isSlight(substance, minTokens)) {
      families = slightFamilies(copies, substance);
    } else if (substance.isPlain()) {
      families = sharing(copies, withLiterals(anchors, first), 0.75);
      families.addAll(slightFamilies(copies, substance));
    } else {
      families = sharing(copies, anchors, 0.5);
    }
    families.removeIf(Kinship::areEqual);
    return families;
  }

  /** So much logic does not have one shape by chance, whatever its names. */
  private static boolean isRich(Substance substance, int minTokens) {
    return substance.branches() > 0
        && scaledVariety(substance, minTokens) >= (substance.branches() == 1 ? 38 : 30);
  }

  static boolean isSlight(Substance substance, int minTokens) {
    return scaledVariety(substance, minTokens) < 25 || (substance.isPlain() && substance.isRows());
  }

  /** Who asks for shorter clones cannot expect as much of each. */
  private static double scaledVariety(Substance substance, int minTokens) {
    return substance.variety() * 50.0 / Math.min(50, minTokens);
  }

  private static List<List<Copy>> sharing(List<Copy> copies, int[] anchors, double share) {
    List<List<Copy>> groups = group(copies, copy -> hashOfAnchors(copy, anchors));
    return groups.size() > MAX_COMPARED
        ? groups
        : join(groups, anchors, (int) Math.ceil(share * anchors.length));
  }

  private static int[] withLiterals(int[] anchors, Copy copy) {
    IntList all = new IntList();
    for (int anchor : anchors) {
      all.add(anchor);
    }
    for (int offset = 0; offset < copy.tokens(); offset++) {
      if (Symbol.kind(symbol(copy, offset)) == Symbol.LITERAL) {
        all.add(offset);
      }
    }
    return all.toArray();
  }

  /**
   * With little logic, only the locals may differ. So may the literals of one function that is more
   * than one row repeated, if it branches or has a copy in another file: short siblings that differ
   * in their literals are mostly the cases of a test.
   */
  private static List<List<Copy>> slightFamilies(List<Copy> copies, Substance substance) {
    int[] anchors = substance.anchors();
    boolean isFunction = substance.functions() > 0 && !substance.isOneRow();
    List<List<Copy>> families = new ArrayList<>();
    for (List<Copy> group : group(copies, copy -> hashOfNonLocals(copy, anchors))) {
      if (group.size() == 1 || (isFunction && (substance.branches() > 0 || spansFiles(group)))) {
        families.add(group);
      } else {
        families.addAll(group(group, copy -> hashOfValues(copy, substance.isRows())));
      }
    }
    return families;
  }

  private static boolean spansFiles(List<Copy> copies) {
    for (Copy copy : copies) {
      if (copy.file() != copies.get(0).file()) {
        return true;
      }
    }
    return false;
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

  private static List<List<Copy>> group(List<Copy> copies, ToLongFunction<Copy> key) {
    Map<Long, List<Copy>> groups = new HashMap<>();
    for (Copy copy : copies) {
      groups.computeIfAbsent(key.applyAsLong(copy), hash -> new ArrayList<>()).add(copy);
    }
    return new ArrayList<>(groups.values());
  }

  private static long hashOfAnchors(Copy copy, int[] anchors) {
    long hash = 0;
    for (int anchor : anchors) {
      hash = Hash.mix(hash, symbol(copy, anchor));
    }
    return hash;
  }

  /** The types, the constants and the anchors, but for a local that is called. */
  private static long hashOfNonLocals(Copy copy, int[] anchors) {
    Tokens tokens = copy.file().tokens();
    IntSet names = new IntSet();
    long hash = 0;
    for (int token = copy.firstToken(); token < copy.endToken(); token++) {
      int symbol = tokens.symbols()[token];
      if (Symbol.kind(symbol) == Symbol.NAME
          && names.add(Symbol.word(symbol))
          && Vocabulary.isCapitalised(tokens.spelling(token))) {
        hash = Hash.mix(hash, symbol);
      }
    }
    for (int anchor : anchors) {
      int symbol = symbol(copy, anchor);
      boolean isLocal = Symbol.kind(symbol) == Symbol.CALLED && names.contains(Symbol.word(symbol));
      hash = Hash.mix(hash, isLocal ? 0 : symbol);
    }
    return hash;
  }

  /** The literals; and in rows the names that are used only once, which are data too. */
  private static long hashOfValues(Copy copy, boolean isRows) {
    IntSet seen = new IntSet();
    IntSet repeated = new IntSet();
    for (int offset = 0; isRows && offset < copy.tokens(); offset++) {
      if (!seen.add(Symbol.word(symbol(copy, offset)))) {
        repeated.add(Symbol.word(symbol(copy, offset)));
      }
    }
    long hash = 0;
    for (int offset = 0; offset < copy.tokens(); offset++) {
      int symbol = symbol(copy, offset);
      int kind = Symbol.kind(symbol);
      if (kind == Symbol.LITERAL
          || (isRows && kind == Symbol.NAME && !repeated.contains(Symbol.word(symbol)))) {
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
