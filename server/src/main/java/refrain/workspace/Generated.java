package refrain.workspace;

/** The value of a file's {@code linguist-generated} attribute. */
public enum Generated {
  YES,
  /** The file is written by hand, whatever it looks like. */
  NO,
  UNSPECIFIED
}
