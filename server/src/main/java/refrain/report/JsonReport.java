package refrain.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Kind;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.gate.Ruling;
import refrain.text.Range;
import refrain.workspace.Skipped;

/** Everything, for scripts. Its keys are a promise: later releases only add to them. */
final class JsonReport extends Report {
  private static final int VERSION = 1;
  private static final int SIBLINGS = 100;
  private static final String ITEM = "    ";
  private static final String INNER_ITEM = "      ";

  JsonReport(Outcome outcome, Output out) {
    super(outcome, out);
  }

  @Override
  void write() throws IOException {
    out.add("{\n  \"version\": ").add(VERSION);
    summary();
    List<Ruling> rulings = outcome.rulings();
    for (int i = 0; next("gates", i, rulings); i++) {
      Ruling ruling = rulings.get(i);
      out.add("{\"name\": ").quoted(ruling.gate()).add(", \"passed\": ").add(ruling.passed());
      out.add(", \"reason\": ").quoted(ruling.reason()).add("}");
    }
    List<Clone> clones = outcome.clones();
    for (int i = 0; next("clones", i, clones); i++) {
      clone(clones.get(i));
    }
    List<Suspect> suspects = outcome.findings().suspects();
    for (int i = 0; next("suspects", i, suspects); i++) {
      suspect(suspects.get(i));
    }
    for (int i = 0; next("diverged", i, outcome.diverged()); i++) {
      diverged(outcome.diverged().get(i));
    }
    List<Skipped> skipped = outcome.sources().skipped();
    for (int i = 0; next("skipped", i, skipped); i++) {
      out.add("{\"path\": ").quoted(outcome.names().of(skipped.get(i).path()));
      out.add(", \"reason\": ").quoted(skipped.get(i).reason()).add("}");
    }
    List<String> notes = outcome.findings().notes();
    for (int i = 0; next("notes", i, notes); i++) {
      out.quoted(notes.get(i));
    }
    out.add("\n}").line();
  }

  /** Writes what comes before this item of a top-level array, or the array's end. */
  private boolean next(String key, int index, List<?> items) throws IOException {
    if (index == 0) {
      out.add(",\n  ").quoted(key).add(": [");
    }
    if (index == items.size()) {
      out.add(index == 0 ? "]" : "\n  ]");
      return false;
    }
    out.item(index == 0, ITEM);
    return true;
  }

  private void summary() {
    Summary summary = outcome.summary();
    out.add(",\n  \"summary\": {\"files\": ").add(summary.files());
    out.add(", \"lines\": ").add(summary.lines()).add(", \"tokens\": ").add(summary.tokens());
    out.add(", \"duplicatedLines\": ").add(summary.duplicatedLines());
    out.add(", \"removableLines\": ").add(summary.removableLines());
    out.add(", \"clones\": ").add(outcome.findings().clones().size());
    if (outcome.tellsNewFromOld()) {
      out.add(", \"newClones\": ").add(outcome.clonesToRead().size());
    }
    out.add(", \"skipped\": ").add(outcome.sources().skipped().size()).add("}");
  }

  private void clone(Clone clone) throws IOException {
    out.add("{\"id\": ").quoted(clone.id()).add(", \"kind\": ").quoted(clone.kind().label());
    out.add(", \"tokens\": ").add(clone.tokens());
    out.add(", \"removableLines\": ").add(clone.removableLines());
    if (clone.kind() == Kind.NEAR) {
      out.add(", \"similarity\": ").add(Wording.decimal(clone.similarity(), 3));
    }
    novelty(outcome.isNew(clone));
    out.add(", \"copies\": [");
    List<Copy> copies = clone.copies();
    for (int i = 0; i < copies.size(); i++) {
      Copy copy = copies.get(i);
      out.item(i == 0, INNER_ITEM).add("{");
      place(outcome.place(copy));
      novelty(outcome.isNew(clone, copy));
      if (i > 0) {
        renames(clone.renames(copies.get(0), copy));
      }
      if (clone.kind() == Kind.NEAR) {
        differences(clone.differences(copy));
      }
      out.add("}");
    }
    out.add("\n" + ITEM + "]}");
  }

  private void novelty(boolean isNew) {
    if (outcome.tellsNewFromOld()) {
      out.add(", \"new\": ").add(isNew);
    }
  }

  private void renames(Map<String, String> renames) {
    String before = ", \"renames\": {";
    for (Map.Entry<String, String> rename : renames.entrySet()) {
      out.add(before).quoted(rename.getKey()).add(": ").quoted(rename.getValue());
      before = ", ";
    }
    out.add(renames.isEmpty() ? "" : "}");
  }

  private void differences(List<Range> ranges) {
    out.add(", \"differences\": [");
    for (int i = 0; i < ranges.size(); i++) {
      out.add(i == 0 ? "{" : ", {");
      range(ranges.get(i));
      out.add("}");
    }
    out.add("]");
  }

  private void suspect(Suspect suspect) {
    Place place = outcome.place(suspect);
    out.add("{\"path\": ").quoted(place.path());
    out.add(", \"line\": ").add(place.line()).add(", \"column\": ").add(place.column());
    out.add(", \"found\": ").quoted(suspect.found());
    out.add(", \"expected\": ").quoted(suspect.expected());
    novelty(outcome.isNew(suspect));
    Place original = outcome.original(suspect);
    out.add(", \"original\": {\"path\": ").quoted(original.path());
    out.add(", \"line\": ").add(original.line()).add("}}");
  }

  private void diverged(Divergence diverged) throws IOException {
    List<Copy> siblings = diverged.siblings();
    out.add("{");
    place(outcome.place(diverged));
    out.add(", \"siblingCount\": ").add(siblings.size()).add(", \"siblings\": [");
    for (int i = 0; i < Math.min(siblings.size(), SIBLINGS); i++) {
      out.item(i == 0, INNER_ITEM).add("{");
      place(outcome.place(siblings.get(i)));
      out.add("}");
    }
    out.add("\n" + ITEM + "]}");
  }

  private void place(Place place) {
    out.add("\"path\": ").quoted(place.path()).add(", ");
    range(place.range());
  }

  private void range(Range range) {
    out.add("\"startLine\": ").add(range.start().line());
    out.add(", \"startColumn\": ").add(range.start().column());
    out.add(", \"endLine\": ").add(range.end().line());
    out.add(", \"endColumn\": ").add(range.end().column());
  }
}
