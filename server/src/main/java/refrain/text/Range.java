package refrain.text;

/** A stretch of text. {@code end} is one past its last character. */
public record Range(Position start, Position end) {
  /** The number of lines that the range touches. */
  public int lines() {
    return end.line() - start.line() + 1;
  }

  /** Whether a cursor at this position is in the range or at one of its ends. */
  public boolean contains(Position position) {
    return start.compareTo(position) <= 0 && position.compareTo(end) <= 0;
  }
}
