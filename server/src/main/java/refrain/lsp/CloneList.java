package refrain.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Findings;
import refrain.clones.Kind;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.live.FileFindings;

/** The result of {@code refrain/clones}. The names of the components are those in the JSON. */
record CloneList(
    int total, List<Item> clones, List<Slip> suspects, List<Change> diverged, List<String> notes) {

  record Item(
      String id,
      String kind,
      int tokens,
      long removableLines,
      @Nullable Double similarity,
      List<Stretch> copies) {}

  record Stretch(
      String uri,
      Range range,
      @Nullable Map<String, String> renames,
      @Nullable List<Range> differences) {}

  record Slip(String uri, Range range, String found, String expected, Location original) {}

  record Change(String uri, Range range, Range copy, List<Location> siblings) {}

  static CloneList of(
      Findings findings, List<Divergence> divergences, int offset, int limit, Places places) {
    return new CloneList(
        findings.clones().size(),
        findings.clones().stream().skip(offset).limit(limit).map(each -> of(each, places)).toList(),
        findings.suspects().stream().map(each -> of(each, places)).toList(),
        divergences.stream().map(each -> of(each, places)).toList(),
        findings.notes());
  }

  private static Item of(Clone clone, Places places) {
    boolean near = clone.kind() == Kind.NEAR;
    List<Stretch> copies = new ArrayList<>();
    for (Copy copy : clone.copies()) {
      Map<String, String> renames =
          copies.isEmpty() ? Map.of() : clone.renames(clone.copies().get(0), copy);
      copies.add(
          new Stretch(
              places.uri(copy.file().path()),
              Places.range(copy.range()),
              renames.isEmpty() ? null : renames,
              near ? clone.differences(copy).stream().map(Places::range).toList() : null));
    }
    return new Item(
        clone.id(),
        clone.kind().label(),
        clone.tokens(),
        clone.removableLines(),
        near ? Double.valueOf(clone.similarity()) : null,
        copies);
  }

  private static Slip of(Suspect suspect, Places places) {
    return new Slip(
        places.uri(suspect.file().path()),
        Places.range(FileFindings.rangeOf(suspect.file(), suspect.token())),
        suspect.file().tokens().spelling(suspect.token()),
        suspect.expected(),
        places.location(
            suspect.original().path(),
            FileFindings.rangeOf(suspect.original(), suspect.originalToken())));
  }

  private static Change of(Divergence divergence, Places places) {
    return new Change(
        places.uri(divergence.file().path()),
        Places.range(divergence.range()),
        Places.range(divergence.copy().range()),
        divergence.siblings().stream().map(places::location).toList());
  }
}
