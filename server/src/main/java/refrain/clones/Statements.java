package refrain.clones;

import java.util.Arrays;
import refrain.lexer.Symbol;
import refrain.suffix.IntList;

/**
 * The statements of one file as a tree, numbered in the order of their first tokens. A statement's
 * children follow it directly.
 */
final class Statements {
  static final int NONE = -1;

  /** The form of a statement that holds ignored tokens. */
  private static final int IGNORED = 0;

  private final int[] symbols;
  private final int[] first;
  private final int[] end;
  private final int[] parent;
  private final int[] previous;
  private final int[] after;
  private final int[] form;

  Statements(int[] symbols) {
    this.symbols = symbols;
    int count = 0;
    for (int symbol : symbols) {
      count += (symbol & Symbol.CLOSES) / Symbol.CLOSES;
    }
    first = new int[count];
    end = new int[count];
    parent = new int[count];
    previous = new int[count];
    after = new int[count];
    form = new int[count];
    read();
  }

  /** While a statement is open, its form holds the hash so far, and is odd unless ignored. */
  private void read() {
    int open = NONE;
    int closed = NONE;
    int count = 0;
    int hash = 1;
    for (int token = 0; token < symbols.length; token++) {
      int symbol = symbols[token];
      if (Symbol.role(symbol) != 0) {
        if (open != NONE) {
          form[open] = hash;
        }
        first[count] = token;
        parent[count] = open;
        previous[count] = closed != NONE && end[closed] == token ? closed : NONE;
        open = count++;
        hash = 1;
      }
      hash = Symbol.kind(symbol) == Symbol.IGNORED ? IGNORED : extend(hash, blind(symbol));
      if (Symbol.closes(symbol)) {
        closed = open;
        end[closed] = token + 1;
        after[closed] = count;
        form[closed] = hash;
        open = parent[closed];
        hash = open == NONE || hash == IGNORED ? IGNORED : extend(form[open], hash);
      }
    }
  }

  private static int extend(int hash, int value) {
    return (Integer.rotateLeft(hash, 13) + value) * 0x9E3779B9 * (hash & 1) | (hash & 1);
  }

  /** A symbol without the spelling of a name or the value of a literal. */
  static int blind(int symbol) {
    return Symbol.kind(symbol) <= Symbol.LITERAL ? symbol & ((1 << Symbol.WORD_SHIFT) - 1) : symbol;
  }

  int count() {
    return first.length;
  }

  int first(int statement) {
    return first[statement];
  }

  int end(int statement) {
    return end[statement];
  }

  int length(int statement) {
    return end[statement] - first[statement];
  }

  int role(int statement) {
    return Symbol.role(symbols[first[statement]]);
  }

  int parent(int statement) {
    return parent[statement];
  }

  /** The sibling that ends where this one starts, or {@link #NONE}. */
  int previous(int statement) {
    return previous[statement];
  }

  /** The sibling that starts where this one ends, or {@link #NONE}. */
  int next(int statement) {
    int next = after[statement];
    return next < first.length && previous[next] == statement ? next : NONE;
  }

  /** A statement and the adjacent siblings after it. */
  int[] siblingsFrom(int statement) {
    int[] siblings = new int[countSiblingsFrom(statement)];
    for (int i = 0; i < siblings.length; i++) {
      siblings[i] = i == 0 ? statement : after[siblings[i - 1]];
    }
    return siblings;
  }

  int countSiblingsFrom(int statement) {
    int count = 0;
    for (int sibling = statement; sibling != NONE; sibling = next(sibling)) {
      count++;
    }
    return count;
  }

  /** The first statement that follows this one and is not inside it, or {@link #count()}. */
  int after(int statement) {
    return after[statement];
  }

  boolean hasChildren(int statement) {
    return after[statement] > statement + 1;
  }

  /** How many tokens of a statement lie in none of its children. */
  int ownLength(int statement) {
    int length = length(statement);
    for (int child = statement + 1; child < after[statement]; child = after[child]) {
      length -= end[child] - first[child];
    }
    return length;
  }

  /** Fills a list with those tokens. */
  void ownTokens(int statement, IntList tokens) {
    tokens.clear();
    int token = first[statement];
    for (int child = statement + 1; child < after[statement]; child = after[child]) {
      tokens.addRange(token, first[child]);
      token = end[child];
    }
    tokens.addRange(token, end[statement]);
  }

  /** A hash of all its {@link #blind} symbols. */
  int form(int statement) {
    return form[statement];
  }

  boolean isIgnored(int statement) {
    return form[statement] == IGNORED;
  }

  /** The last statement that starts at or before a token. */
  int startingAt(int token) {
    int found = Arrays.binarySearch(first, token);
    return found >= 0 ? found : -found - 2;
  }

  /** The innermost statement that holds a token. */
  int around(int token) {
    int statement = startingAt(token);
    while (statement != NONE && end[statement] <= token) {
      statement = parent[statement];
    }
    return statement;
  }

  /**
   * The length of the longest stretch from a statement that has at most {@code limit} tokens and
   * does not end in a prefix. The limit must not reach past the statement's adjacent siblings.
   */
  int cut(int statement, int limit) {
    int stop = first[statement] + limit;
    int last = startingAt(stop - 1);
    while (parent[last] != parent[statement]) {
      last = parent[last];
    }
    while (last >= statement && (end[last] > stop || role(last) == Symbol.PREFIX)) {
      last = previous[last];
    }
    return last < statement ? 0 : end[last] - first[statement];
  }
}
