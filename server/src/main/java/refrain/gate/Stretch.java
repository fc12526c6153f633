package refrain.gate;

/**
 * One place where duplication is accepted: a copy, several that overlap, or a suspect.
 *
 * @param path its file, as reports name it. It is only a hint, since code may move
 * @param shape its codes; see {@link Shape}
 */
public record Stretch(String path, String shape) implements Comparable<Stretch> {
  @Override
  public int compareTo(Stretch other) {
    int byPath = path.compareTo(other.path);
    return byPath != 0 ? byPath : shape.compareTo(other.shape);
  }
}
