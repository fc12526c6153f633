package refrain.workspace;

import java.util.List;

/**
 * The source files of a workspace and those left out, each list sorted by path.
 *
 * @param listing the walk that found them, with the files of every other type
 */
public record Sources(List<SourceFile> files, List<Skipped> skipped, Listing listing) {}
