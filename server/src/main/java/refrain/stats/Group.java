package refrain.stats;

/** The figures of one language, by its name, or of one folder, by its absolute path. */
public record Group<K extends Comparable<K>>(K key, Figures figures)
    implements Comparable<Group<K>> {
  /** Most removable lines first. */
  @Override
  public int compareTo(Group<K> other) {
    int order = Long.compare(other.figures.removableLines(), figures.removableLines());
    order = order != 0 ? order : Long.compare(other.figures.lines(), figures.lines());
    return order != 0 ? order : key.compareTo(other.key);
  }
}
