package refrain.drift;

import static refrain.drift.Outline.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import refrain.clones.Copy;
import refrain.lexer.Symbol;

/**
 * Tells a renamed name from one that was replaced by another.
 *
 * <p>A renaming is one-to-one over the copy, or over a block that declares the name. But {@code
 * min} turned into {@code max} at its only use is one-to-one as well. So there must also be a sign
 * that somebody was renaming: a declaration that changed, or the same change at another place.
 */
final class Renaming {
  private final Revision revision;
  private final Copy copy;
  private final BitSet renamed = new BitSet();

  private Renaming(Revision revision, Copy copy) {
    this.revision = revision;
    this.copy = copy;
  }

  /** The tokens of an old copy that were only renamed. */
  static BitSet in(Revision revision, Copy copy) {
    var renaming = new Renaming(revision, copy);
    List<List<Integer>> respellings = renaming.oneToOne(copy.firstToken(), copy.endToken());
    boolean evident = respellings.stream().anyMatch(renaming::isEvident);
    for (List<Integer> uses : evident ? respellings : List.<List<Integer>>of()) {
      uses.forEach(renaming.renamed::set);
    }
    renaming.addLocalOnes();
    return renaming.renamed;
  }

  /** The uses of each name that was respelled one-to-one within some old tokens. */
  private List<List<Integer>> oneToOne(int from, int to) {
    var usesByPair = new LinkedHashMap<Long, List<Integer>>();
    for (int token = from; token < to; token++) {
      if (Symbol.isName(revision.oldSymbols[token]) && revision.isRespelled(token)) {
        long pair = (long) oldKey(token) << 32 | newKey(token);
        usesByPair.computeIfAbsent(pair, unused -> new ArrayList<>()).add(token);
      }
    }
    if (usesByPair.isEmpty()) {
      return List.of();
    }
    var oldTaken = new HashSet<Integer>();
    var oldNames = new HashSet<Integer>();
    for (int token = from; token < to; token++) {
      if (Symbol.isName(revision.oldSymbols[token])) {
        oldNames.add(oldKey(token));
        if (revision.partner(token) != NONE && !revision.isRespelled(token)) {
          oldTaken.add(oldKey(token));
        }
      }
    }
    var newTaken = new HashSet<>(oldTaken);
    var commonestFirst = new ArrayList<>(usesByPair.values());
    commonestFirst.sort((one, other) -> other.size() - one.size());
    var respellings = new ArrayList<List<Integer>>();
    for (List<Integer> uses : commonestFirst) {
      int token = uses.get(0);
      // Once is no proof where the statement changed too, or where two names swapped places.
      boolean isSure =
          uses.size() > 1 || (revision.keptItsShape(token) && !oldNames.contains(newKey(token)));
      if (isSure && !oldTaken.contains(oldKey(token)) && newTaken.add(newKey(token))) {
        oldTaken.add(oldKey(token));
        respellings.add(uses);
      }
    }
    return respellings;
  }

  private boolean isEvident(List<Integer> uses) {
    int token = uses.get(0);
    if (revision.before.declares(token)) {
      return true;
    }
    boolean isRepeated = revision.respellingsLike(token) > 1;
    if (Symbol.kind(oldKey(token)) == Symbol.NAME) {
      return isRepeated || !Names.occurs(newKey(token), revision.oldSymbols);
    }
    return isRepeated && !Names.occurs(oldKey(token), revision.newSymbols);
  }

  /** A local may be renamed while others of the same name, in other blocks, are not. */
  private void addLocalOnes() {
    Outline outline = revision.before;
    var byScope = new HashMap<Integer, List<List<Integer>>>();
    for (int token = copy.firstToken(); token < copy.endToken(); token++) {
      if (!Symbol.isName(revision.oldSymbols[token])
          || !revision.isRespelled(token)
          || renamed.get(token)
          || !outline.declares(token)) {
        continue;
      }
      for (int scope = outline.statementAt(token);
          scope >= copy.firstToken() && outline.end(scope) <= copy.endToken();
          scope = outline.parent(scope)) {
        if (outline.bodyOf(scope) != NONE) {
          for (List<Integer> uses :
              byScope.computeIfAbsent(scope, first -> oneToOne(first, outline.end(first)))) {
            if (uses.get(0) == token && !isTakenAround(token)) {
              uses.forEach(renamed::set);
            }
          }
        }
      }
    }
  }

  /**
   * Whether the old or the new name was in use earlier in a block around this token, which makes
   * this an assignment to a variable and not a declaration of one.
   */
  private boolean isTakenAround(int token) {
    Outline outline = revision.before;
    int function = outline.functionAround(token);
    for (int at = function; at != NONE && at < token; at++) {
      boolean isEither = oldKey(at) == oldKey(token) || oldKey(at) == newKey(token);
      if (isEither && !revision.isRespelled(at)) {
        int statement = outline.statementAt(at);
        int block = outline.bodyOf(statement) == NONE ? outline.parent(statement) : statement;
        if (block == NONE || outline.end(block) > token) {
          return true;
        }
      }
    }
    return false;
  }

  private int oldKey(int oldToken) {
    return Names.key(revision.oldSymbols[oldToken]);
  }

  private int newKey(int oldToken) {
    return Names.key(revision.newSymbols[revision.partner(oldToken)]);
  }
}
