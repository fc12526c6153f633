package refrain.workspace;

import java.util.List;

/**
 * The user's say in which files are read.
 *
 * @param excludes in order; the last that matches a path decides
 * @param includeGenerated also read generated and minified files, and installed packages
 */
public record Selection(
    List<Exclusion> excludes, boolean includeGenerated, boolean includeBinary, long maxFileBytes) {
  public static final Selection DEFAULT = new Selection(List.of(), false, false, 10L << 20);
}
