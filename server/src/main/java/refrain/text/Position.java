package refrain.text;

/** A place between two characters. Both numbers start at 1, and columns count UTF-16 units. */
public record Position(int line, int column) implements Comparable<Position> {
  @Override
  public int compareTo(Position other) {
    return line != other.line
        ? Integer.compare(line, other.line)
        : Integer.compare(column, other.column);
  }
}
