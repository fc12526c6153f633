package refrain.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import refrain.gate.Ruling;
import refrain.report.Exhibit.Side;
import refrain.stats.Figure;
import refrain.stats.Statistics;
import refrain.stats.StatsJson;
import refrain.text.Range;
import refrain.workspace.Skipped;
import refrain.workspace.SourceFile;

/**
 * One page that needs no network: the resources beside this class, and the findings as data.
 *
 * <p>The page opens quickly because it parses only the index at first. The details and the code are
 * blocks with one line of JSON for each finding and for each file, read when one is looked at.
 */
final class HtmlReport extends Report {
  private static final List<String> SCRIPTS =
      List.of("data.js", "treemap.js", "compare.js", "list.js", "figures.js", "page.js");

  private static final int CODE_LINES = 400_000;
  private static final int LINES_OF_A_SIDE = 1000;
  private static final int SIDES_WITH_CODE = 100;

  private final IdentityHashMap<SourceFile, Integer> fileNumbers = new IdentityHashMap<>();

  HtmlReport(Outcome outcome, Output out) {
    super(outcome, out);
  }

  @Override
  void write() throws IOException {
    List<Exhibit> exhibits = Exhibit.all(outcome);
    out.add(resource("page.html").replace("/* page.css */", resource("page.css")));
    out.add("<script type=\"application/json\" id=\"index\">{");
    overview();
    statistics();
    files();
    findings(exhibits);
    out.add("}</script>\n<script>\n'use strict';\n");
    for (String script : SCRIPTS) {
      out.add(resource(script));
    }
    out.add("</script>\n<script type=\"text/plain\" id=\"details\">");
    for (Exhibit exhibit : exhibits) {
      details(exhibit);
    }
    out.add("</script>\n<script type=\"text/plain\" id=\"code\">");
    code(exhibits);
    out.add("</script>\n</body>\n</html>").line();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    }
  }

  private void overview() throws IOException {
    Summary summary = outcome.summary();
    out.add("\"version\":").quoted(outcome.version());
    out.add(",\"gated\":").add(outcome.tellsNewFromOld());
    out.add(",\"lines\":").add(summary.lines());
    out.add(",\"duplicatedLines\":").add(summary.duplicatedLines());
    out.add(",\"removableLines\":").add(summary.removableLines());
    out.add(",\"gates\":[");
    List<Ruling> rulings = outcome.rulings();
    for (int i = 0; i < rulings.size(); i++) {
      Ruling ruling = rulings.get(i);
      out.item(i == 0, "[").quoted(ruling.gate()).add(",").add(ruling.passed()).add(",");
      out.quoted(ruling.reason()).add("]");
    }
    out.add("],\"notes\":[");
    List<String> notes = outcome.findings().notes();
    for (int i = 0; i < notes.size(); i++) {
      out.item(i == 0, "").quoted(notes.get(i));
    }
    out.add("],\"skipped\":[");
    List<Skipped> skipped = outcome.sources().skipped();
    for (int i = 0; i < skipped.size(); i++) {
      out.item(i == 0, "[").quoted(Escape.controls(outcome.names().of(skipped.get(i).path())));
      out.add(",").quoted(skipped.get(i).reason()).add("]");
    }
    out.add("]");
  }

  /** The JSON of {@code refrain stats}, as a string, and what its figures mean. */
  private void statistics() throws IOException {
    Statistics statistics = Statistics.of(outcome.sources().files(), outcome.findings().clones());
    out.add(",\"statistics\":")
        .quoted(StatsJson.of(statistics, outcome.names().folder()).toString());
    String before = ",\"figures\":{";
    for (Figure figure : Figure.values()) {
      out.add(before).line().quoted(figure.name()).add(":[").quoted(figure.label());
      out.add(",").quoted(figure.explanation()).add("]");
      before = ",";
    }
    out.add("}");
  }

  /** Each is {@code [path, lines, duplicated lines]}. */
  private void files() throws IOException {
    out.add(",\"files\":[");
    for (SourceFile file : outcome.sources().files()) {
      out.item(fileNumbers.isEmpty(), "[").quoted(Escape.controls(outcome.path(file)));
      out.add(",").add(file.tokens().lines());
      out.add(",").add(outcome.coverage().duplicatedLines(file)).add("]");
      fileNumbers.put(file, fileNumbers.size());
    }
    out.add("]");
  }

  /** Each is {@code [rule, title, new, removable lines, [file, first line, last line, ...]]}. */
  private void findings(List<Exhibit> exhibits) throws IOException {
    out.add(",\"findings\":[");
    for (int i = 0; i < exhibits.size(); i++) {
      Exhibit exhibit = exhibits.get(i);
      out.item(i == 0, "[").quoted(exhibit.rule().id()).add(",").quoted(exhibit.title());
      out.add(exhibit.isNew() ? ",1," : ",0,").add(exhibit.removableLines());
      String before = ",[";
      for (Side side : exhibit.sides()) {
        out.add(before).add(Objects.requireNonNull(fileNumbers.get(side.file())));
        out.add(",").add(side.firstLine()).add(",").add(side.lastLine());
        before = ",";
      }
      out.add("]]");
    }
    out.add("]");
  }

  /** For each side, {@code [label, [old name, new name, ...], [range, ...]]}. */
  private void details(Exhibit exhibit) throws IOException {
    String before = "[";
    for (Side side : exhibit.sides()) {
      out.add(before).add("[").quoted(side.label()).add(",[");
      String comma = "";
      for (Map.Entry<String, String> rename : side.renames().get().entrySet()) {
        out.add(comma).quoted(rename.getKey()).add(",").quoted(rename.getValue());
        comma = ",";
      }
      out.add("],[");
      comma = "";
      for (Range mark : side.marks()) {
        out.add(comma).add("[").add(mark.start().line()).add(",").add(mark.start().column());
        out.add(",").add(mark.end().line()).add(",").add(mark.end().column()).add("]");
        comma = ",";
      }
      out.add("]]");
      before = ",";
    }
    out.add("]").line();
  }

  /** Each line of code is held once. The first findings have the first claim to the room. */
  private void code(List<Exhibit> exhibits) throws IOException {
    IdentityHashMap<SourceFile, BitSet> wanted = new IdentityHashMap<>();
    int room = CODE_LINES;
    for (int i = 0; i < exhibits.size() && room > 0; i++) {
      List<Side> sides = exhibits.get(i).sides();
      for (Side side : sides.subList(0, Math.min(sides.size(), SIDES_WITH_CODE))) {
        BitSet lines = wanted.computeIfAbsent(side.file(), file -> new BitSet());
        int end = Math.min(side.lastLine() + 1, side.firstLine() + LINES_OF_A_SIDE);
        room -= end - side.firstLine() - lines.get(side.firstLine(), end).cardinality();
        lines.set(side.firstLine(), end);
      }
    }
    for (SourceFile file : outcome.sources().files()) {
      BitSet lines = wanted.get(file);
      if (lines != null) {
        new Listing(file, out).write(lines);
      }
      out.line();
    }
  }
}
