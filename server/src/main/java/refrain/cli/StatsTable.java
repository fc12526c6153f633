package refrain.cli;

import static refrain.report.Wording.count;
import static refrain.report.Wording.number;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import refrain.clones.Copy;
import refrain.gate.PathNames;
import refrain.report.Escape;
import refrain.report.Palette;
import refrain.report.Wording;
import refrain.stats.Figure;
import refrain.stats.Figures;
import refrain.stats.FilePair;
import refrain.stats.Group;
import refrain.stats.Repeat;
import refrain.stats.Statistics;
import refrain.text.Position;
import refrain.workspace.Skipped;

/** The statistics as a person reads them. Names come last in a row, so any length fits. */
final class StatsTable {
  private static final String COLUMNS = "%7s %11s %10s %9s %6s  ";
  private static final int BAR = 20;
  private static final int MOST_ROWS = 15;

  private final Palette palette;
  private final PathNames names;
  private final StringBuilder out = new StringBuilder();

  StatsTable(Palette palette, PathNames names) {
    this.palette = palette;
    this.names = names;
  }

  String of(Statistics statistics, List<Skipped> skipped) {
    Figures total = statistics.total();
    line(palette.strong(summary(total)));
    if (!skipped.isEmpty()) {
      line(Wording.skipped(skipped) + " --format json names them.");
    }
    table("Language", statistics.languages(), Function.identity());
    table("Folder", statistics.folders(), names::of);
    line("");
    explain(palette.warning("▓") + " ", Figure.DUPLICATED);
    explain(palette.alert("█") + " ", Figure.REMOVABLE);
    explain("  ", Figure.NEW);
    heading(Figure.PHRASES, number(total.phrases()));
    heading(Figure.DISTINCT_SEQUENCES, number(statistics.distinctSequences()));
    Repeat longest = statistics.longestRepeat();
    heading(
        Figure.LONGEST_REPEAT, longest == null ? "none" : count(longest.first().tokens(), "token"));
    if (longest != null) {
      place(longest.first());
      place(longest.second());
    }
    heading(Figure.PAIRS, statistics.pairs().isEmpty() ? "none" : "");
    statistics.pairs().forEach(this::pair);
    return out.toString();
  }

  private static String summary(Figures total) {
    return String.format(
        "%s, %s, %s: %s duplicated, %s removable, %s new.",
        count(total.files(), "file"),
        count(total.lines(), "line"),
        count(total.tokens(), "token"),
        percent(total.duplicatedShare()),
        count(total.removableLines(), "line"),
        percent(total.newShare()));
  }

  private <K extends Comparable<K>> void table(
      String title, List<Group<K>> groups, Function<K, String> name) {
    line("");
    String columns =
        String.format(
            COLUMNS,
            "Files",
            "Lines",
            Figure.DUPLICATED.label(),
            Figure.REMOVABLE.label(),
            Figure.NEW.label());
    line(palette.strong(columns + " ".repeat(BAR + 2) + title));
    int shown = groups.size() > MOST_ROWS + 1 ? MOST_ROWS : groups.size();
    for (Group<K> group : groups.subList(0, shown)) {
      row(group.figures(), Escape.controls(name.apply(group.key())));
    }
    List<Group<K>> rest = groups.subList(shown, groups.size());
    rest.stream()
        .map(Group::figures)
        .reduce(Figures::plus)
        .ifPresent(sum -> row(sum, palette.faint(number(rest.size()) + " others")));
  }

  private void row(Figures figures, String name) {
    String numbers =
        String.format(
            COLUMNS,
            number(figures.files()),
            number(figures.lines()),
            number(figures.duplicatedLines()),
            number(figures.removableLines()),
            percent(figures.newShare()));
    int removable = (int) Math.round(figures.removableShare() * BAR);
    int duplicated = (int) Math.round(figures.duplicatedShare() * BAR);
    String bar =
        palette.alert("█".repeat(removable))
            + palette.warning("▓".repeat(duplicated - removable))
            + palette.faint("·".repeat(BAR - duplicated));
    line(numbers + bar + "  " + name);
  }

  private void explain(String mark, Figure figure) {
    line(mark + palette.faint(figure.label() + ": " + figure.explanation() + "."));
  }

  private void heading(Figure figure, String value) {
    line("");
    line(palette.strong(figure.label() + (value.isEmpty() ? "" : ": " + value)));
    line(palette.faint("  (" + figure.explanation() + ")"));
  }

  private void place(Copy copy) {
    Position start = copy.range().start();
    String path = Escape.controls(names.of(copy.file().path()));
    String place = path + ":" + start.line() + ":" + start.column();
    line("  " + palette.place(place) + "  " + count(copy.lines(), "line"));
  }

  private void pair(FilePair pair) {
    String first = palette.place(Escape.controls(names.of(pair.first().path())));
    String second = palette.place(Escape.controls(names.of(pair.second().path())));
    line(String.format("%7s  %s", number(pair.sharedLines()), first));
    line(String.format("%7s  %s", "and", second));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", share * 100);
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
