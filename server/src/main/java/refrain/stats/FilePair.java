package refrain.stats;

import refrain.workspace.SourceFile;

/**
 * Two files, in path order.
 *
 * @param sharedLines the lines in clones that have a copy in both, in the file that has fewer
 */
public record FilePair(SourceFile first, SourceFile second, int sharedLines) {}
