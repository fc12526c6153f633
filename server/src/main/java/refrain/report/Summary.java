package refrain.report;

import java.util.List;
import refrain.clones.Coverage;
import refrain.workspace.SourceFile;

/** The totals of a run. */
public record Summary(
    int files, long lines, long tokens, long duplicatedLines, long removableLines) {
  public static Summary of(List<SourceFile> files, Coverage coverage) {
    long lines = 0;
    long tokens = 0;
    for (SourceFile file : files) {
      lines += file.tokens().lines();
      tokens += file.tokens().count();
    }
    return new Summary(
        files.size(), lines, tokens, coverage.duplicatedLines(), coverage.removableLines());
  }

  /** The duplicated lines in a hundred. */
  public double percent() {
    return lines == 0 ? 0 : 100.0 * duplicatedLines / lines;
  }
}
