package refrain.stats;

/** The figures that need a word of explanation, so that every report explains them alike. */
public enum Figure {
  DUPLICATED("Duplicated", "lines that lie in any copy of a clone"),
  REMOVABLE("Removable", "lines that would go if only the first copy of each clone stayed"),
  NEW(
      "New",
      "tokens that, read in path order, repeat no earlier run of "
          + Repetition.SHORTEST_OLD_PHRASE
          + " or more"),
  PHRASES("Phrases", "pieces it takes to write it all, each a new token or a repeat (Ziv-Lempel)"),
  DISTINCT_SEQUENCES(
      "Distinct sequences", "different runs of tokens, of any length; a copied file adds none"),
  LONGEST_REPEAT("Longest repeat", "the most tokens in a row that stand in two separate places"),
  PAIRS("Files that share the most", "lines that each has in clones with the other");

  private final String label;
  private final String explanation;

  Figure(String label, String explanation) {
    this.label = label;
    this.explanation = explanation;
  }

  public String label() {
    return label;
  }

  /** One line, without a capital or a full stop. */
  public String explanation() {
    return explanation;
  }
}
