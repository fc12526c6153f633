package refrain.report;

/** The styles of text on a terminal. */
public enum Palette {
  PLAIN,
  COLOUR;

  public String strong(String text) {
    return styled("1", text);
  }

  public String faint(String text) {
    return styled("2", text);
  }

  public String place(String text) {
    return styled("36", text);
  }

  public String good(String text) {
    return styled("32", text);
  }

  public String warning(String text) {
    return styled("33", text);
  }

  /** For a failure, and for a match within its line. */
  public String alert(String text) {
    return styled("1;31", text);
  }

  private String styled(String code, String text) {
    return this == PLAIN ? text : "\033[" + code + "m" + text + "\033[0m";
  }
}
