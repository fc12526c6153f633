package refrain.search;

import java.nio.file.Path;
import java.util.Map;
import refrain.text.Range;

/**
 * One result. The preview is the line where it starts, clipped if that is very long, and the match
 * lies from {@code previewStart} to {@code previewEnd} in it. In renamed search, {@code renames}
 * maps the snippet's names to those that differ here.
 */
public record Match(
    Path path,
    Range range,
    String preview,
    int previewStart,
    int previewEnd,
    Map<String, String> renames) {}
