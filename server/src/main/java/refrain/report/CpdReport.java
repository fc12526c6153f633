package refrain.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/**
 * PMD CPD's report, version 1.0.0 of its schema. The schema takes no further attributes, so what it
 * has no word for is in comments and in {@code error} elements.
 */
final class CpdReport extends Report {
  /** The schema demands a time, and the same input must give the same bytes. */
  private static final String NO_TIME = "1970-01-01T00:00:00Z";

  /** CPD numbers the tokens of all files in one sequence. */
  private final IdentityHashMap<SourceFile, Long> tokensBefore = new IdentityHashMap<>();

  CpdReport(Outcome outcome, Output out) {
    super(outcome, out);
  }

  @Override
  void write() throws IOException {
    out.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>").line();
    out.add("<pmd-cpd xmlns=\"https://pmd-code.org/schema/cpd-report\" version=\"1.0.0\"");
    attribute("pmdVersion", "refrain-" + outcome.version());
    attribute("timestamp", NO_TIME).add(">").line();
    for (String note : outcome.findings().notes()) {
      out.add("  <?refrain-note " + escaped(Escape.controls(note)) + "?>").line();
    }
    long tokens = 0;
    for (SourceFile file : outcome.sources().files()) {
      tokensBefore.put(file, tokens);
      tokens += file.tokens().count();
      out.add("  <file");
      attribute("path", outcome.path(file));
      attribute("totalNumberOfTokens", file.tokens().count()).add("/>").line();
    }
    List<Clone> clones = outcome.clones();
    Map<Clone, String> fragments = fragments(clones);
    for (Clone clone : clones) {
      duplication(clone, fragments.getOrDefault(clone, ""));
    }
    for (Suspect suspect : outcome.findings().suspects()) {
      String sort = outcome.isNew(suspect) ? "new forgotten rename: " : "forgotten rename: ";
      error(outcome.place(suspect), sort + Wording.mistake(suspect), outcome.original(suspect));
    }
    for (Divergence diverged : outcome.diverged()) {
      Place sibling = outcome.place(diverged.siblings().get(0));
      error(outcome.place(diverged), "diverged: other copies lack this change", sibling);
    }
    out.add("</pmd-cpd>").line();
  }

  /** The code of each clone's first copy, with each file read once. */
  private static Map<Clone, String> fragments(List<Clone> clones) {
    IdentityHashMap<SourceFile, List<Clone>> byFile = new IdentityHashMap<>();
    for (Clone clone : clones) {
      byFile.computeIfAbsent(clone.copies().get(0).file(), file -> new ArrayList<>()).add(clone);
    }
    IdentityHashMap<Clone, String> fragments = new IdentityHashMap<>();
    byFile.forEach(
        (file, own) -> {
          Text text = Excerpt.reread(file);
          for (Clone clone : own) {
            fragments.put(clone, text.slice(clone.copies().get(0).range()));
          }
        });
    return fragments;
  }

  private void duplication(Clone clone, String fragment) throws IOException {
    out.add("  <duplication");
    attribute("lines", clone.copies().get(0).lines());
    attribute("tokens", clone.tokens()).add(">").line();
    out.add("    <!-- " + (outcome.isNew(clone) ? "new " : "") + Wording.kind(clone) + " -->")
        .line();
    for (Copy copy : clone.copies()) {
      Place place = outcome.place(copy);
      long before = tokensBefore.getOrDefault(copy.file(), 0L);
      out.add("    <file");
      attribute("begintoken", before + copy.firstToken());
      attribute("column", place.column());
      attribute("endcolumn", place.endColumn());
      attribute("endline", place.endLine());
      attribute("endtoken", before + copy.endToken() - 1);
      attribute("line", place.line());
      attribute("path", place.path()).add("/>");
      out.add(outcome.isNew(clone, copy) ? " <!-- new -->" : "");
      if (!clone.differences(copy).isEmpty()) {
        out.add(" <!-- " + Wording.differences(clone, copy) + " -->");
      }
      out.line();
    }
    out.add("    <codefragment>");
    String between = "";
    for (String line : fragment.lines().toList()) {
      out.add(between).add(escaped(Escape.controls(line)));
      between = "\n";
    }
    out.add("</codefragment>\n  </duplication>").line();
  }

  private void error(Place place, String message, Place other) throws IOException {
    out.add("  <error");
    attribute("filename", place.path());
    attribute("msg", message).add(">");
    out.add(escaped(place.withColumn() + ", compare " + other.withColumn())).add("</error>").line();
  }

  private Output attribute(String name, long value) {
    return out.add(" ").add(name).add("=\"").add(value).add("\"");
  }

  private Output attribute(String name, String value) {
    String text = escaped(Escape.controls(value)).replace("\"", "&quot;").replace("\t", "&#9;");
    return out.add(" ").add(name).add("=\"").add(text).add("\"");
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
