package refrain.clones;

/**
 * Two stretches and their statements that have one form, whatever their names.
 *
 * @param matches pairs of statements; the first is complemented if only their own tokens match
 * @param matched the tokens of either side in those pairs
 */
record Alignment(Copy a, Copy b, int[] matches, int matched) {
  /** The tokens that match less those that do not. */
  int score() {
    return 4 * matched - a.tokens() - b.tokens();
  }

  /** Whether the first pair is two blocks under heads of one form. */
  boolean startsWithOneHead(int statement) {
    return matches[0] == ~statement;
  }
}
