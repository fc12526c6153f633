package refrain.search;

import java.nio.file.Path;
import refrain.text.Range;

/** A stretch of one file. */
public record Place(Path path, Range range) {}
