package refrain.stats;

/** The counts for some files. {@link Figure} explains them. */
public record Figures(
    long files,
    long lines,
    long tokens,
    long duplicatedLines,
    long removableLines,
    long phrases,
    long newTokens) {
  static final Figures ZERO = new Figures(0, 0, 0, 0, 0, 0, 0);

  /** From 0 to 1, as are the other shares. */
  public double duplicatedShare() {
    return share(duplicatedLines, lines);
  }

  public double removableShare() {
    return share(removableLines, lines);
  }

  public double newShare() {
    return share(newTokens, tokens);
  }

  public Figures plus(Figures other) {
    return new Figures(
        files + other.files,
        lines + other.lines,
        tokens + other.tokens,
        duplicatedLines + other.duplicatedLines,
        removableLines + other.removableLines,
        phrases + other.phrases,
        newTokens + other.newTokens);
  }

  private static double share(long part, long whole) {
    return whole == 0 ? 0 : (double) part / whole;
  }
}
