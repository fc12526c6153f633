package refrain.clones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import refrain.lexer.Symbol;
import refrain.suffix.Diagonals;
import refrain.suffix.Suffixes;

/**
 * Reads maximal repeats off the nodes of one tree. A node stands for the longest stretch within its
 * depth, if that ends on the node's own edge. That stretch cannot grow to the right; what remains
 * is to see that it cannot grow to the left or outwards either.
 *
 * <p>An occurrence is a long: the document's number, then the offset.
 */
final class Repeats {
  private final Kind tree;
  private final List<Code> documents;
  private final Criteria criteria;
  private final int minTokens;
  private final Diagonals diagonals = new Diagonals();
  private final List<Clone> clones = new ArrayList<>();

  Repeats(Kind tree, List<Code> documents, Criteria criteria) {
    this.tree = tree;
    this.documents = documents;
    this.criteria = criteria;
    minTokens = criteria.kinds().contains(tree) ? criteria.minTokens(tree) : Integer.MAX_VALUE;
  }

  static long occurrence(int document, int offset) {
    return (long) document << 32 | offset;
  }

  /** All that were found so far, in no set order. */
  List<Clone> clones() {
    return clones;
  }

  /** The length of the stretch that a node stands for, or 0. Any of its leaves will do. */
  int stretch(int document, int offset, int depth, int parentDepth) {
    if (depth < minTokens || depth <= parentDepth) {
      return 0;
    }
    Statements statements = documents.get(document).statements;
    int length = statements.cut(statements.startingAt(offset), depth);
    return length >= minTokens && length > parentDepth ? length : 0;
  }

  /** Takes all the leaves of a node that stands for a stretch of this length. */
  void add(long[] occurrences, int length, int parentDepth) {
    Arrays.sort(occurrences);
    int tried = length;
    while (tried > 0) {
      long[] apart = new long[occurrences.length];
      int count = 0;
      int period = 0;
      for (int i = 0; i < occurrences.length; i++) {
        long gap = i == 0 ? tried : occurrences[i] - occurrences[i - 1];
        if (gap >= tried) {
          apart[count++] = occurrences[i];
        } else {
          period = Math.max(period, (int) gap);
        }
      }
      addIfMaximal(Arrays.copyOf(apart, count), tried);
      // Where the stretch overlaps itself, what repeats back to back is one period of it.
      tried = stretch(document(occurrences[0]), (int) occurrences[0], period, parentDepth);
    }
  }

  private void addIfMaximal(long[] occurrences, int length) {
    if (occurrences.length < criteria.minCopies() || allExtend(occurrences, length)) {
      return;
    }
    List<Copy> copies = new ArrayList<>(occurrences.length);
    for (long occurrence : occurrences) {
      copies.add(new Copy(code(occurrence).file, (int) occurrence, (int) occurrence + length));
    }
    if (!isTallEnough(copies) || isFiller(occurrences, copies)) {
      return;
    }
    if (tree == Kind.EXACT) {
      clones.add(new Clone(tree, copies, null));
      return;
    }
    for (List<Copy> family : Kinship.families(code(occurrences[0]), copies, minTokens)) {
      if (family.size() >= criteria.minCopies() && isTallEnough(family)) {
        clones.add(new Clone(tree, family, null));
      }
    }
  }

  private boolean isFiller(long[] occurrences, List<Copy> copies) {
    Code code = code(occurrences[0]);
    Copy first = copies.get(0);
    return (tree == Kind.EXACT ? Filler.isOfTable(code, first) : Filler.isOfList(code, first))
        || (first.tokens() < criteria.minLightTokens() && Filler.isLight(code, first, minTokens))
        || areOfJumbles(occurrences, copies);
  }

  private boolean areOfJumbles(long[] occurrences, List<Copy> copies) {
    for (int i = 0; i < occurrences.length; i++) {
      if (!Filler.isOfJumble(code(occurrences[i]), copies.get(i), minTokens)) {
        return false;
      }
    }
    return true;
  }

  /** One tall copy is enough, so that no reformatting of the others hides them. */
  private boolean isTallEnough(List<Copy> copies) {
    for (Copy copy : copies) {
      if (copy.lines() >= criteria.minLines(tree)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the next larger stretch to the left, or else the parent, matches in all the copies. */
  private boolean allExtend(long[] occurrences, int length) {
    int[] firstText = {};
    int firstFrom = 0;
    int lead = 0;
    int span = 0;
    for (int i = 0; i < occurrences.length; i++) {
      Code code = code(occurrences[i]);
      int offset = (int) occurrences[i];
      Statements statements = code.statements;
      int statement = statements.startingAt(offset);
      int anchor = anchor(statements, statement);
      if (anchor == Statements.NONE) {
        return false;
      }
      int from = statements.first(anchor);
      int to = Math.max(offset + length, statements.end(anchor));
      Suffixes suffixes = code.suffixes(tree);
      if (i == 0) {
        firstText = suffixes.text();
        firstFrom = from;
        lead = offset - from;
        span = to - from;
      } else if (offset - from != lead
          || to - from != span
          || diagonals.mismatch(firstText, firstFrom, suffixes.text(), from, 0, span) < span) {
        return false;
      }
      if (!code.isWhole && !isInTree(suffixes, from, span, offset, length)) {
        return false;
      }
    }
    return true;
  }

  /** The statement at which the next larger stretch starts. */
  static int anchor(Statements statements, int statement) {
    int anchor = statements.previous(statement);
    if (statements.role(statement) != Symbol.CLAUSE) {
      while (anchor != Statements.NONE && statements.role(anchor) == Symbol.CLAUSE) {
        anchor = statements.previous(anchor);
      }
    }
    if (anchor != Statements.NONE) {
      return anchor;
    }
    int parent = statements.parent(statement);
    boolean isStretch = parent != Statements.NONE && statements.role(parent) != Symbol.PREFIX;
    return isStretch ? parent : Statements.NONE;
  }

  /** Whether the larger stretch is found in its turn: whole, or as the same period of a run. */
  private static boolean isInTree(Suffixes suffixes, int from, int span, int offset, int length) {
    int larger = suffixes.indexOf(from);
    return larger >= 0
        && (suffixes.length(larger) >= span
            || (suffixes.length(larger) == length
                && suffixes.length(suffixes.indexOf(offset)) == length));
  }

  private Code code(long occurrence) {
    return documents.get(document(occurrence));
  }

  static int document(long occurrence) {
    return (int) (occurrence >>> 32);
  }
}
