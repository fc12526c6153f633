package refrain.live;

import java.nio.file.Path;
import refrain.text.Range;

/** One part of an edit that the server proposes. */
public record Replacement(Path path, Range range, String text) {}
