package refrain.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.suffix.PatternTree;

/** A snippet of code, ready to be matched under any names, in whole or in part. */
final class CodePattern {
  private final CodeSnippet snippet;
  private final CodeSnippet.Anchor anchor;
  private final int[] symbols;
  private final int least;
  private final int gram;
  private final PatternTree tree;
  private final Sieve sieve;

  /** The hash of each {@link Shapes#GRAM} shapes in a row. */
  private final int[] grams;

  /** Matches of fewer than {@code leastTokens}, or than all if those are fewer, are not wanted. */
  CodePattern(CodeSnippet snippet, int leastTokens) {
    this.snippet = snippet;
    anchor = snippet.anchor();
    symbols = snippet.symbols();
    least = Math.max(1, Math.min(leastTokens, symbols.length));
    gram = Math.min(least, Shapes.GRAM);
    tree = new PatternTree(new Shapes().encode(symbols, 0, symbols.length));
    sieve = Sieve.of(symbols.length, at -> Shapes.hash(symbols, at, gram), gram, least);
    grams = new int[Math.max(0, symbols.length - Shapes.GRAM + 1)];
    Arrays.setAll(grams, at -> Shapes.hash(symbols, at, Shapes.GRAM));
  }

  int length() {
    return symbols.length;
  }

  int least() {
    return least;
  }

  PatternTree tree() {
    return tree;
  }

  CodeSnippet snippet() {
    return snippet;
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

  /**
   * The matches of all of the snippet, as spans of tokens. Its anchor must be the same statements
   * in the file, as it is in every match that the clone index can find.
   */
  Spans wholeMatches(int[] file, Shapes scratch) {
    Spans matches = new Spans();
    match(
        file,
        scratch,
        (start, length, node) -> {
          boolean isFree = matches.size() == 0 || matches.end(matches.size() - 1) <= start;
          if (isFree && length == symbols.length && hasAnchor(file, start)) {
            matches.add(start, start + length);
          }
        });
    return matches;
  }

  private boolean hasAnchor(int[] file, int start) {
    for (int token = anchor.from(); token < anchor.to(); token++) {
      if (((file[start + token] ^ symbols[token]) & Symbol.MARKS) != 0) {
        return false;
      }
    }
    return true;
  }

  /** The snippet's names that are spelled differently in a match of all of it. */
  Map<String, String> renames(Tokens file, int start) {
    Map<String, String> renames = new LinkedHashMap<>();
    for (int token = 0; token < symbols.length; token++) {
      if (Symbol.isName(symbols[token])
          && Symbol.word(symbols[token]) != Symbol.word(file.symbols()[start + token])) {
        renames.putIfAbsent(snippet.spelling(token), file.spelling(start + token));
      }
    }
    return renames;
  }
}
