package refrain.gate;

import java.util.List;
import refrain.clones.Copy;
import refrain.text.Range;
import refrain.workspace.SourceFile;

/** An edit to one copy, and the other copies that lack it. */
public record Diverged(SourceFile file, Range range, Copy copy, List<Copy> siblings) {}
