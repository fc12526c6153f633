package refrain.workspace;

import java.nio.file.Path;

/** A file or folder that was left out although nobody asked for that, and why. */
public record Skipped(Path path, String reason) implements Loaded, Comparable<Skipped> {
  public static final String BINARY = "binary";
  public static final String MINIFIED = "minified";
  public static final String GENERATED = "generated";
  public static final String TOO_LARGE = "too large";
  public static final String UNREADABLE = "unreadable";

  /** A folder of installed packages outside any repository. */
  public static final String DEPENDENCIES = "dependencies";

  /** A symbolic link that leads out of the roots. */
  public static final String LINK = "symbolic link";

  /** A pipe, a socket or a device. */
  public static final String SPECIAL = "not a regular file";

  /** A file that was named as a root, and that an exclusion covers. */
  public static final String EXCLUDED = "excluded";

  /** A file that was named as a root, and that no lexer reads. */
  public static final String UNKNOWN_LANGUAGE = "unknown language";

  @Override
  public int compareTo(Skipped other) {
    return path.compareTo(other.path);
  }
}
