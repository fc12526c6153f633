package refrain.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;
import refrain.clones.Copy;
import refrain.clones.Kind;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.live.FileFindings;
import refrain.live.LiveWorkspace;
import refrain.live.Occurrence;
import refrain.live.Wording;
import refrain.text.Range;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/** What a hover shows: the other copies with their renames, and how the first of them reads. */
record Hovers(LiveWorkspace workspace, Places places, boolean markdown) {
  private static final int MAX_FINDINGS = 3;
  private static final int MAX_PLACES = 8;
  private static final int MAX_RENAMES = 12;
  private static final int MAX_LINES = 12;
  private static final int MAX_COLUMNS = 160;

  @Nullable Hover of(FileFindings here) {
    List<String> sections = new ArrayList<>();
    here.suspects().forEach(each -> sections.add(section(each)));
    here.divergences().stream().limit(MAX_FINDINGS).forEach(each -> sections.add(section(each)));
    here.occurrences().stream()
        .limit(MAX_FINDINGS)
        .forEach(each -> sections.add(section(each, sections.isEmpty())));
    if (sections.isEmpty()) {
      return null;
    }
    return new Hover(
        markdown
            ? new MarkupContent(MarkupKind.MARKDOWN, String.join("\n\n---\n\n", sections))
            : new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n\n", sections)));
  }

  private String section(Suspect suspect) {
    SourceFile original = suspect.original();
    Range name = FileFindings.rangeOf(original, suspect.originalToken());
    String found = suspect.file().tokens().spelling(suspect.token());
    return title("Forgotten rename? " + found + " → " + suspect.expected())
        + "\n\nThe original is at "
        + link(original.path(), name)
        + excerpt(original, name);
  }

  private String section(Divergence divergence) {
    List<Copy> siblings = divergence.siblings();
    List<String> items = siblings.stream().limit(MAX_PLACES).map(this::link).toList();
    String lack = siblings.size() == 1 ? " copy lacks" : " copies lack";
    return title(siblings.size() + lack + " this change") + list(items, siblings.size());
  }

  private String section(Occurrence here, boolean withExcerpt) {
    List<Copy> others = here.others(MAX_PLACES);
    List<String> items = new ArrayList<>();
    for (Copy other : others) {
      Map<String, String> renames = here.renamesFrom(other);
      items.add(
          link(other)
              + (renames.isEmpty() ? "" : ": " + text(Wording.renames(renames, MAX_RENAMES))));
    }
    Copy first = others.get(0);
    return title(Wording.title(here))
        + list(items, here.otherCount())
        + (withExcerpt && here.duplicate().kind() != Kind.RUN
            ? excerpt(first.file(), first.range())
            : "");
  }

  private static String list(List<String> items, int total) {
    String more = total > items.size() ? "\n- and " + (total - items.size()) + " more" : "";
    return "\n\n- " + String.join("\n- ", items) + more;
  }

  private String excerpt(SourceFile file, Range range) {
    Text text = workspace.text(file);
    if (text == null) {
      return "";
    }
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < Math.min(range.lines(), MAX_LINES); line++) {
      lines.add(clipped(text.line(range.start().line() + line)));
    }
    String code = String.join("\n", lines).stripIndent() + (range.lines() > MAX_LINES ? "\n…" : "");
    if (!markdown) {
      return "\n\n" + code;
    }
    String fence = "```";
    while (code.contains(fence)) {
      fence += "`";
    }
    return "\n\n" + fence + file.language().name() + "\n" + code + "\n" + fence;
  }

  private static String clipped(String line) {
    return line.codePointCount(0, line.length()) <= MAX_COLUMNS
        ? line
        : line.substring(0, line.offsetByCodePoints(0, MAX_COLUMNS)) + "…";
  }

  private String link(Copy copy) {
    return link(copy.file().path(), copy.range());
  }

  private String link(Path path, Range range) {
    int line = range.start().line();
    String name = text(places.shown(path) + ":" + line);
    if (!markdown) {
      return name;
    }
    StringBuilder target = new StringBuilder();
    for (char next : places.uri(path).toCharArray()) {
      boolean ends = next <= ' ' || "()<>\\#".indexOf(next) >= 0;
      target.append(ends ? String.format("%%%02X", (int) next) : String.valueOf(next));
    }
    return "[" + name + "](" + target + "#L" + line + ")";
  }

  private String title(String title) {
    return markdown ? "**" + text(title) + "**" : text(title);
  }

  /** An underscore between two letters or digits means nothing to Markdown, and stays readable. */
  private String text(String plain) {
    String line = plain.replaceAll("\\p{Cntrl}", "?");
    return markdown
        ? line.replaceAll("[\\\\`*\\[\\]<>&~|$]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})", "\\\\$0")
        : line;
  }
}
