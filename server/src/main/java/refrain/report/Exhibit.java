package refrain.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Kind;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.text.Range;
import refrain.workspace.SourceFile;

/** A finding of any sort as the HTML report shows it: stretches of code to set side by side. */
record Exhibit(Rule rule, String title, boolean isNew, int removableLines, List<Side> sides) {
  private static final int CONTEXT_LINES = 6;
  private static final int SIBLINGS = 100;

  /**
   * One stretch.
   *
   * @param label a word on its part in the finding, or ""
   * @param renames from the first side's names to this one's, worked out when asked for
   * @param marks the code to point at
   */
  record Side(
      SourceFile file,
      int firstLine,
      int lastLine,
      String label,
      Supplier<Map<String, String>> renames,
      List<Range> marks) {}

  /** What is new comes first, and then what is likely a bug. */
  static List<Exhibit> all(Outcome outcome) {
    List<Exhibit> exhibits = new ArrayList<>();
    for (Suspect suspect : outcome.findings().suspects()) {
      exhibits.add(of(suspect, outcome));
    }
    for (Clone clone : outcome.findings().clones()) {
      exhibits.add(of(clone, outcome));
    }
    for (Divergence diverged : outcome.diverged()) {
      exhibits.add(of(diverged));
    }
    exhibits.sort(Comparator.comparing(exhibit -> !exhibit.isNew()));
    return exhibits;
  }

  private static Exhibit of(Clone clone, Outcome outcome) {
    Copy original = outcome.original(clone);
    List<Copy> copies = new ArrayList<>(outcome.newFirst(clone));
    copies.remove(original);
    copies.add(0, original);
    List<Side> sides = new ArrayList<>();
    for (Copy copy : copies) {
      sides.add(
          side(
              copy,
              outcome.isNew(clone, copy) ? "new" : "",
              copy.equals(original) ? Map::of : () -> clone.renames(original, copy),
              clone.differences(copy)));
    }
    String alike = clone.kind() == Kind.NEAR ? ", " + Wording.alike(clone) : "";
    return new Exhibit(
        Rule.of(clone.kind()),
        Wording.extent(clone) + alike,
        outcome.isNew(clone),
        clone.removableLines(),
        sides);
  }

  private static Exhibit of(Suspect suspect, Outcome outcome) {
    return new Exhibit(
        Rule.FORGOTTEN_RENAME,
        Wording.mistake(suspect),
        outcome.isNew(suspect),
        0,
        List.of(
            around(suspect.original(), suspect.originalToken(), "original", Map.of()),
            around(
                suspect.file(),
                suspect.token(),
                "copy",
                Map.of(suspect.found(), suspect.expected()))));
  }

  private static Exhibit of(Divergence diverged) {
    List<Side> sides = new ArrayList<>();
    sides.add(side(diverged.copy(), "changed", Map::of, List.of(diverged.range())));
    List<Copy> siblings = diverged.siblings();
    for (Copy sibling : siblings.subList(0, Math.min(siblings.size(), SIBLINGS))) {
      sides.add(side(sibling, "unchanged", Map::of, List.of()));
    }
    String title = "A change missing from " + Wording.count(siblings.size(), "other copy");
    return new Exhibit(Rule.DIVERGED, title, true, 0, sides);
  }

  private static Side side(
      Copy copy, String label, Supplier<Map<String, String>> renames, List<Range> marks) {
    Range range = copy.range();
    return new Side(copy.file(), range.start().line(), range.end().line(), label, renames, marks);
  }

  private static Side around(
      SourceFile file, int token, String label, Map<String, String> renames) {
    int line = file.tokens().line(token);
    return new Side(
        file,
        Math.max(1, line - CONTEXT_LINES),
        Math.min(file.tokens().lines(), line + CONTEXT_LINES),
        label,
        () -> renames,
        List.of(file.tokens().range(token, token + 1)));
  }
}
