package refrain.report;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.gate.Ruling;

/**
 * A summary for a pull request comment or a job summary. Whatever comes from the workspace is set
 * as code, where it can be no link, mention or markup.
 */
final class MarkdownReport extends Report {
  /** A GitHub comment holds 65,536 characters, and a character takes up to three bytes here. */
  private static final int ROOM = 20_000;

  private static final int ITEMS = 15;
  private static final int PLACES = 5;
  private static final int EXCERPT_LINES = 6;

  private int room = ROOM;

  MarkdownReport(Outcome outcome, Output out) {
    super(outcome, out);
  }

  @Override
  void write() throws IOException {
    out.add("## Duplicate code\n").line();
    for (Ruling ruling : outcome.rulings()) {
      out.add(ruling.passed() ? "**Passed** " : "**Failed** ").add(code("--" + ruling.gate()));
      out.add(": ").add(prose(ruling.reason())).add(".\n").line();
    }
    out.add(Wording.totals(outcome));
    if (!outcome.sources().skipped().isEmpty()) {
      out.add(" ").add(Wording.skipped(outcome.sources().skipped()));
    }
    out.line();
    boolean gated = outcome.tellsNewFromOld();
    section(gated ? "New clones" : "Largest clones", outcome.clonesToRead(), this::clone);
    section(
        gated ? "New forgotten renames" : "Forgotten renames",
        outcome.suspectsToRead(),
        this::suspect);
    section("Changes that other copies lack", outcome.diverged(), this::diverged);
    section("Notes", outcome.findings().notes(), note -> "- " + code(note) + "\n");
  }

  /** A section may take half of the room that is left, so that each later one has some. */
  private <T> void section(String title, List<T> items, Function<T, String> show)
      throws IOException {
    if (items.isEmpty()) {
      return;
    }
    out.add("\n### " + title + "\n").line();
    int keep = room / 2;
    int shown = 0;
    for (; shown < Math.min(items.size(), ITEMS); shown++) {
      String text = show.apply(items.get(shown));
      if (room - text.length() < keep) {
        break;
      }
      room -= text.length();
      out.add(text);
    }
    if (shown < items.size()) {
      out.add("\n...").add(Wording.more(items.size() - shown));
      out.add(", left out for space; the `html` and `json` reports have all.").line();
    }
  }

  private String clone(Clone clone) {
    StringBuilder text = new StringBuilder("- **");
    text.append(outcome.isNew(clone) ? "new " : "").append(Wording.kind(clone));
    text.append("**: ").append(Wording.extent(clone)).append('\n');
    List<Copy> copies = outcome.newFirst(clone);
    Copy original = outcome.original(clone);
    List<Copy> listed = copies.subList(0, Math.min(copies.size(), PLACES));
    for (Copy copy : listed) {
      text.append(copy(clone, copy, original));
    }
    int rest = copies.size() - listed.size();
    if (!listed.contains(original)) {
      text.append(copy(clone, original, original));
      rest--;
    }
    text.append(rest > 0 ? "  - ..." + Wording.more(rest) + "\n" : "");
    List<String> lines = Excerpt.of(copies.get(0), EXCERPT_LINES).lines();
    String fence = "  " + backticks(String.join("\n", lines), 3);
    text.append('\n').append(fence).append(copies.get(0).file().language().name()).append('\n');
    for (String line : lines) {
      text.append(line.isEmpty() ? "" : "  ").append(line).append('\n');
    }
    return text.append(fence).append('\n').toString();
  }

  private String copy(Clone clone, Copy copy, Copy original) {
    Place place = outcome.place(copy);
    String role = outcome.isNew(clone, copy) ? "**new** " : outcome.isNew(clone) ? "from " : "";
    String renames = Wording.renames(clone, original, copy);
    String differences = Wording.differences(clone, copy);
    return "  - "
        + role
        + code(place.withLine() + "-" + place.endLine())
        + (renames.isEmpty() ? "" : ", renamed " + code(renames))
        + (differences.isEmpty() ? "" : ", " + differences)
        + "\n";
  }

  private String suspect(Suspect suspect) {
    return "- "
        + code(outcome.place(suspect).withColumn())
        + ": "
        + code(suspect.found())
        + " is probably meant to be "
        + code(suspect.expected())
        + ", in this copy of "
        + code(outcome.original(suspect).withLine())
        + "\n";
  }

  private String diverged(Divergence diverged) {
    List<String> siblings =
        diverged.siblings().stream()
            .limit(PLACES)
            .map(sibling -> code(outcome.place(sibling).withLine()))
            .toList();
    return "- "
        + code(outcome.place(diverged).withLine())
        + " diverged from "
        + String.join(", ", siblings)
        + Wording.more(diverged.siblings().size() - siblings.size())
        + "\n";
  }

  private static String code(String text) {
    String line = Excerpt.clip(Escape.controls(text), 500);
    String ticks = backticks(line, 1);
    String pad = ticks.length() > 1 ? " " : "";
    return ticks + pad + line + pad + ticks;
  }

  /** A phrase in which each word is set as code unless it is plainly harmless. */
  private static String prose(String phrase) {
    StringBuilder text = new StringBuilder();
    for (String word : phrase.split(" ", -1)) {
      text.append(text.isEmpty() ? "" : " ");
      text.append(word.matches("[A-Za-z]*,?|[0-9.,%]+") ? word : code(word));
    }
    return text.toString();
  }

  /** A run of backticks that is longer than any in the text. */
  private static String backticks(String text, int least) {
    int length = least;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      run = text.charAt(i) == '`' ? run + 1 : 0;
      length = Math.max(length, run + 1);
    }
    return "`".repeat(length);
  }
}
