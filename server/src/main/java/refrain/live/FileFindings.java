package refrain.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import refrain.clones.Copy;
import refrain.clones.Findings;
import refrain.clones.Kind;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.settings.Settings;
import refrain.text.Position;
import refrain.text.Range;
import refrain.workspace.SourceFile;

/** The findings that lie in one file, from top to bottom. */
public record FileFindings(
    List<Occurrence> occurrences, List<Suspect> suspects, List<Divergence> divergences) {
  public static final FileFindings NONE = new FileFindings(List.of(), List.of(), List.of());

  private static final String SUSPECT = "forgotten-rename";
  private static final String DIVERGED = "diverged";

  /** A thousand copies in one file must not make a million links. */
  private static final int LINKS_PER_FILE = 5000;

  private static final int LINKS_PER_REMARK = 100;

  static FileFindings of(Path path, Findings findings, List<Divergence> divergences) {
    return new FileFindings(
        Occurrence.in(path, findings.clones()),
        findings.suspects().stream().filter(each -> each.file().path().equals(path)).toList(),
        divergences);
  }

  public static Range rangeOf(SourceFile file, int token) {
    return file.tokens().range(token, token + 1);
  }

  /** Those that a selection touches; the innermost copy first. */
  public FileFindings touching(Range selection) {
    return new FileFindings(
        occurrences.stream()
            .filter(each -> meet(wholeLines(each.extent()), selection))
            .sorted(Comparator.comparingInt(each -> each.extent().lines()))
            .toList(),
        suspects.stream()
            .filter(each -> meet(rangeOf(each.file(), each.token()), selection))
            .toList(),
        divergences.stream().filter(each -> meet(wholeLines(each.range()), selection)).toList());
  }

  /** All remarks, those that the settings switch off included. */
  public List<Remark> remarks(Settings settings) {
    int places = Math.max(1, occurrences.size() + divergences.size());
    int links = Math.max(1, Math.min(LINKS_PER_REMARK, LINKS_PER_FILE / places));
    List<Remark> remarks = new ArrayList<>();
    occurrences.forEach(each -> remarks.add(remark(each, settings, links)));
    suspects.forEach(each -> remarks.add(remark(each, settings)));
    divergences.forEach(each -> remarks.add(remark(each, settings, links)));
    remarks.sort(Comparator.comparing(remark -> remark.mark().start()));
    return remarks;
  }

  private static Remark remark(Occurrence here, Settings settings, int links) {
    Kind kind = here.duplicate().kind();
    return new Remark(
        kind.label(),
        settings.severity(kind.label()),
        here.head(),
        here.extent(),
        Wording.of(here),
        links(here.others(links), kind == Kind.RUN ? "A repetition" : "Another copy"));
  }

  private static Remark remark(Suspect suspect, Settings settings) {
    Range name = rangeOf(suspect.file(), suspect.token());
    SourceFile original = suspect.original();
    Remark.Link link =
        new Remark.Link(
            original.path(), rangeOf(original, suspect.originalToken()), "The original");
    return new Remark(
        SUSPECT, settings.severity(SUSPECT), name, name, Wording.of(suspect), List.of(link));
  }

  private static Remark remark(Divergence divergence, Settings settings, int links) {
    return new Remark(
        DIVERGED,
        settings.severity(DIVERGED),
        divergence.range(),
        divergence.copy().range(),
        Wording.of(divergence),
        links(divergence.siblings().stream().limit(links).toList(), "A copy without the change"));
  }

  private static List<Remark.Link> links(List<Copy> copies, String message) {
    return copies.stream()
        .map(copy -> new Remark.Link(copy.file().path(), copy.range(), message))
        .toList();
  }

  private static Range wholeLines(Range range) {
    return new Range(
        new Position(range.start().line(), 1), new Position(range.end().line(), Integer.MAX_VALUE));
  }

  private static boolean meet(Range range, Range selection) {
    return range.start().compareTo(selection.end()) <= 0
        && selection.start().compareTo(range.end()) <= 0;
  }
}
