package refrain.report;

import java.io.IOException;
import java.util.List;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.gate.Ruling;
import refrain.workspace.Skipped;

/** For a person at a terminal or reading a CI log. */
final class TextReport extends Report {
  /** On a screen, more than this would scroll the best findings out of reach. */
  private static final int ON_A_SCREEN = 25;

  /** An excerpt costs a file's second reading, and nobody reads thousands. */
  private static final int EXCERPTS = 100;

  private static final int EXCERPT_LINES = 4;
  private static final int SKIPPED_NAMED = 10;

  private final Palette palette;
  private final int mostListed;

  TextReport(Outcome outcome, Output out, Medium medium) {
    super(outcome, out);
    palette = medium.palette();
    mostListed = medium.isScreen() ? ON_A_SCREEN : Integer.MAX_VALUE;
  }

  @Override
  void write() throws IOException {
    List<Clone> clones = outcome.clonesToRead();
    for (int i = 0; i < Math.min(clones.size(), mostListed); i++) {
      clone(clones.get(i), i < EXCERPTS);
    }
    if (clones.size() > mostListed) {
      String rest = Wording.count(clones.size() - mostListed, "smaller clone");
      out.add("... and " + rest + "; a pipe, --output or --format html shows all.").line().line();
    }
    for (Suspect suspect : outcome.suspectsToRead()) {
      suspect(suspect);
    }
    for (Divergence diverged : outcome.diverged()) {
      diverged(diverged);
    }
    summary();
  }

  private void clone(Clone clone, boolean withExcerpt) throws IOException {
    boolean isNew = outcome.isNew(clone);
    out.add(isNew ? palette.alert("new ") : "").add(palette.strong(Wording.kind(clone)));
    out.add(": ").add(Wording.extent(clone)).line();
    List<Copy> copies = outcome.newFirst(clone);
    Copy original = outcome.original(clone);
    for (int i = 0; i < Math.min(copies.size(), mostListed); i++) {
      Copy copy = copies.get(i);
      if (isNew) {
        out.add(outcome.isNew(clone, copy) ? palette.alert("  new ") : "  from");
      }
      Place place = outcome.place(copy);
      out.add("  ").add(palette.place(place.withColumn()));
      out.add(palette.faint(" to line " + place.endLine()));
      detail(Wording.renames(clone, original, copy));
      detail(Wording.differences(clone, copy));
      out.line();
    }
    if (copies.size() > mostListed) {
      out.add("  ...").add(Wording.more(copies.size() - mostListed)).line();
    }
    if (withExcerpt) {
      excerpt(Excerpt.of(copies.get(0), EXCERPT_LINES));
    }
    out.line();
  }

  private void detail(String text) {
    if (!text.isEmpty()) {
      out.add("  ").add(palette.warning(text));
    }
  }

  private void excerpt(Excerpt excerpt) throws IOException {
    int width = Integer.toString(excerpt.firstLine() + excerpt.lines().size()).length() + 4;
    int number = excerpt.firstLine();
    for (String line : excerpt.lines()) {
      String label = Integer.toString(number++);
      out.add(palette.faint(" ".repeat(width - label.length()) + label + " |"));
      out.add(line.isEmpty() ? "" : " ").add(line).line();
    }
    if (excerpt.linesLeft() > 0) {
      String rest = Wording.count(excerpt.linesLeft(), "more line");
      out.add(palette.faint(" ".repeat(width) + " | ... " + rest)).line();
    }
  }

  private void suspect(Suspect suspect) throws IOException {
    out.add(outcome.isNew(suspect) ? palette.alert("new ") : "");
    out.add(palette.strong("forgotten rename")).add(": ").add(Wording.mistake(suspect)).line();
    out.add("  ").add(palette.place(outcome.place(suspect).withColumn()));
    out.add(palette.faint(" copied from "));
    out.add(palette.place(outcome.original(suspect).withColumn())).line();
    excerpt(Excerpt.of(new Copy(suspect.file(), suspect.token(), suspect.token() + 1), 1));
    out.line();
  }

  private void diverged(Divergence diverged) throws IOException {
    out.add(palette.strong("diverged")).add(": a change that other copies lack").line();
    out.add("  changed    ").add(palette.place(outcome.place(diverged).withColumn())).line();
    List<Copy> siblings = diverged.siblings();
    for (Copy sibling : siblings.subList(0, Math.min(siblings.size(), ON_A_SCREEN))) {
      out.add("  unchanged  ").add(palette.place(outcome.place(sibling).withColumn())).line();
    }
    if (siblings.size() > ON_A_SCREEN) {
      out.add("  ...").add(Wording.more(siblings.size() - ON_A_SCREEN)).line();
    }
    out.line();
  }

  private void summary() throws IOException {
    for (String note : outcome.findings().notes()) {
      out.add(palette.warning("note")).add(": ").add(Escape.controls(note)).line();
    }
    List<Skipped> skipped = outcome.sources().skipped();
    if (skipped.size() <= SKIPPED_NAMED) {
      for (Skipped entry : skipped) {
        String path = Escape.controls(outcome.names().of(entry.path()));
        out.add(palette.faint("skipped " + path + " (" + entry.reason() + ")")).line();
      }
    }
    out.add(palette.strong(Wording.totals(outcome))).line();
    if (!skipped.isEmpty()) {
      out.add(Wording.skipped(skipped));
      out.add(skipped.size() > SKIPPED_NAMED ? " --format json names them." : "").line();
    }
    for (Ruling ruling : outcome.rulings()) {
      out.add(ruling.passed() ? palette.good("Passed") : palette.alert("Failed"));
      out.add(" --" + ruling.gate() + ": ").add(Escape.controls(ruling.reason())).add(".").line();
    }
  }
}
