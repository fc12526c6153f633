package refrain.drift;

import refrain.text.Range;
import refrain.workspace.SourceFile;

/** Text to put in place of a range in one version of a file. */
public record Edit(SourceFile file, Range range, String text) {}
