package refrain.workspace;

import java.nio.file.Path;
import java.util.List;

/**
 * The result of a walk, each list sorted by path.
 *
 * @param folders every folder that was entered
 */
public record Listing(List<FoundFile> files, List<Path> folders, List<Skipped> skipped) {}
