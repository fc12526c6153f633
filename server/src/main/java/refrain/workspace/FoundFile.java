package refrain.workspace;

import java.nio.file.Path;

/**
 * A regular file of any type and size that belongs to the workspace.
 *
 * @param modified in nanoseconds since 1970
 * @param generated what {@code .gitattributes} says of it
 */
public record FoundFile(Path path, long size, long modified, Generated generated)
    implements Comparable<FoundFile> {
  @Override
  public int compareTo(FoundFile other) {
    return path.compareTo(other.path);
  }
}
