package refrain.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import refrain.lexer.Language;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.suffix.PatternTree;
import refrain.text.Range;

/**
 * A snippet as the tokens of one language, to be matched under any names. The tokens that the lexer
 * adds to close it off are left out, so it may stop in the middle of a statement.
 */
final class CodePattern {
  static final int MAX_BYTES = 1 << 20;

  private final Tokens tokens;
  private final int first;
  private final int[] symbols;
  private final int least;
  private final int gram;
  private final PatternTree tree;
  private final Sieve sieve;

  /** The hash of each {@link Shapes#GRAM} shapes in a row. */
  private final int[] grams;

  /** Matches of fewer than {@code leastTokens}, or than all if those are fewer, are not wanted. */
  CodePattern(byte[] snippet, Language language, int leastTokens) {
    tokens = language.lex(snippet);
    int start = 0;
    int end = tokens.count();
    while (start < end && tokens.isVirtual(start)) {
      start++;
    }
    while (start < end && tokens.isVirtual(end - 1)) {
      end--;
    }
    first = start;
    symbols = Arrays.copyOfRange(tokens.symbols(), start, end);
    least = Math.max(1, Math.min(leastTokens, symbols.length));
    gram = Math.min(least, Shapes.GRAM);
    tree = new PatternTree(new Shapes().encode(symbols, 0, symbols.length));
    sieve = new Sieve(symbols.length, at -> Shapes.hash(symbols, at, gram), gram, least);
    grams = new int[Math.max(0, symbols.length - Shapes.GRAM + 1)];
    Arrays.setAll(grams, at -> Shapes.hash(symbols, at, Shapes.GRAM));
  }

  int length() {
    return symbols.length;
  }

  PatternTree tree() {
    return tree;
  }

  boolean isVirtual(int token) {
    return tokens.isVirtual(first + token);
  }

  /** Where some of its tokens lie in the snippet. */
  Range range(int from, int to) {
    return tokens.range(first + from, first + to);
  }

  /** False if a file with this {@link Shapes#signature} has no match that is long enough. */
  boolean mayOccurIn(HashBits signature) {
    int needed = least - Shapes.GRAM + 1;
    for (int at = 0, inARow = 0; inARow < needed; at++) {
      if (grams.length - at < needed - inARow) {
        return false;
      }
      inARow = signature.has(grams[at]) ? inARow + 1 : 0;
    }
    return true;
  }

  /** Reports, in order, each token of a file at which a long enough part of the snippet starts. */
  void match(int[] file, Shapes scratch, PatternTree.Visitor visitor) {
    sieve.sift(
        file.length,
        at -> Shapes.hash(file, at, gram),
        (from, to) ->
            tree.match(
                scratch.encode(file, from, to),
                to - from,
                least,
                (start, length, node) -> visitor.match(from + start, length, node)));
  }

  /** The snippet's names that are spelled differently in a match of all of it. */
  Map<String, String> renames(Tokens file, int start) {
    Map<String, String> renames = new LinkedHashMap<>();
    for (int token = 0; token < symbols.length; token++) {
      if (Symbol.isName(symbols[token])
          && Symbol.word(symbols[token]) != Symbol.word(file.symbols()[start + token])) {
        renames.putIfAbsent(tokens.spelling(first + token), file.spelling(start + token));
      }
    }
    return renames;
  }
}
