package refrain.stats;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refrain.clones.Clone;
import refrain.clones.Coverage;
import refrain.workspace.SourceFile;

/**
 * All figures for a workspace. The languages add up to the total, and so do the folders.
 *
 * @param longestRepeat null if no token occurs twice
 * @param pairs the ten that share the most, or fewer
 */
public record Statistics(
    Figures total,
    List<Group<String>> languages,
    List<Group<Path>> folders,
    long distinctSequences,
    @Nullable Repeat longestRepeat,
    List<FilePair> pairs) {
  private static final int PAIRS = 10;

  public static Statistics of(List<SourceFile> files, List<Clone> clones) {
    return of(Repetition.of(files), clones);
  }

  /** For a caller that has built the suffix array while the clones were being found. */
  public static Statistics of(Repetition repetition, List<Clone> clones) {
    var coverage = new Coverage(clones);
    var languages = new HashMap<String, Figures>();
    var folders = new Folders();
    Figures total = Figures.ZERO;
    for (int i = 0; i < repetition.files.size(); i++) {
      SourceFile file = repetition.files.get(i);
      var figures =
          new Figures(
              1,
              file.tokens().lines(),
              file.tokens().count(),
              coverage.duplicatedLines(file),
              coverage.removableLines(file),
              repetition.phrases[i],
              repetition.newTokens[i]);
      total = total.plus(figures);
      languages.merge(file.language().name(), figures, Figures::plus);
      folders.add(file.path(), figures);
    }
    return new Statistics(
        total,
        languages.entrySet().stream()
            .map(language -> new Group<>(language.getKey(), language.getValue()))
            .sorted()
            .toList(),
        folders.rows(),
        repetition.distinctSequences,
        repetition.longestRepeat,
        ClosestPairs.among(clones, coverage, PAIRS));
  }
}
