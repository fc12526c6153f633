package refrain.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import refrain.query.Origin;
import refrain.query.Origin.Piece;
import refrain.report.Escape;
import refrain.report.Palette;
import refrain.report.Wording;

/** A snippet's origin for a person: its parts in order, and then the files that gave the most. */
final class OriginTable {
  private static final int EXCERPT = 40;
  private static final int MAIN_SOURCES = 5;

  /** In a large workspace, pieces shorter than this are mostly idioms and indentation. */
  private static final int TELLING_LENGTH = 60;

  private static final int MANY_PIECES = 10;

  private final String text;
  private final Origin origin;
  private final Answers answers;
  private final Palette palette;

  /** The next part starts at this offset of the text, which is on this line. */
  private int at;

  private int line = 1;

  OriginTable(String text, Origin origin, Answers answers, Palette palette) {
    this.text = text;
    this.origin = origin;
    this.answers = answers;
    this.palette = palette;
  }

  void write() throws IOException {
    if (!origin.pieces().isEmpty()) {
      answers.line(palette.faint(columns("lines", "length", "starts with") + "source"));
      for (Piece piece : origin.pieces()) {
        newPart(piece.start());
        answers.line(part(piece.start() + piece.length()) + answers.start(piece.source()));
      }
      newPart(text.length());
      answers.line("");
      mainSources();
    }
    answers.line(
        palette.strong(
            percent(origin.newShare())
                + " of "
                + Wording.count(origin.length(), "character")
                + " is new; "
                + Wording.count(origin.pieces().size(), "piece")
                + " found in the workspace."));
    long brief = origin.pieces().stream().filter(piece -> piece.length() < TELLING_LENGTH).count();
    if (brief >= MANY_PIECES) {
      answers.line(
          brief
              + " of them are short enough to be chance; --min-length "
              + TELLING_LENGTH
              + " counts those as new.");
    }
  }

  private void newPart(int end) throws IOException {
    boolean isBlank = text.substring(at, end).isBlank();
    String part = part(end);
    if (!isBlank) {
      answers.line(part + palette.warning("new"));
    }
  }

  /**
   * The first three columns for the text up to an offset. Its lines leave out layout at its ends.
   */
  private String part(int end) {
    String part = text.substring(at, end);
    String content = part.strip();
    int first = line + lineEnds(at, end - part.stripLeading().length());
    int last = first + (int) Math.max(0, content.lines().count() - 1);
    line += lineEnds(at, end);
    at = end;
    String excerpt = "";
    for (Iterator<String> lines = content.lines().iterator();
        lines.hasNext() && excerpt.length() < EXCERPT / 2; ) {
      String next = lines.next().strip().replace('\t', ' ');
      excerpt = excerpt.isEmpty() || next.isEmpty() ? excerpt + next : excerpt + " " + next;
    }
    if (excerpt.codePointCount(0, excerpt.length()) > EXCERPT) {
      excerpt = excerpt.substring(0, excerpt.offsetByCodePoints(0, EXCERPT - 3)) + "...";
    }
    String lines = first == last ? "" + first : first + "-" + last;
    return columns(lines, "" + part.length(), Escape.controls(excerpt));
  }

  private int lineEnds(int from, int to) {
    int count = 0;
    for (int index = from; index < to; index++) {
      char unit = text.charAt(index);
      count += unit == '\n' || (unit == '\r' && !text.startsWith("\n", index + 1)) ? 1 : 0;
    }
    return count;
  }

  private static String columns(String lines, String length, String excerpt) {
    return String.format(Locale.ROOT, "%-9s %6s  %-" + EXCERPT + "s  ", lines, length, excerpt);
  }

  private void mainSources() throws IOException {
    record Source(Piece longest, int length, int pieces) {
      Source and(Source other) {
        Piece longer = other.longest.length() > longest.length() ? other.longest : longest;
        return new Source(longer, length + other.length, pieces + other.pieces);
      }
    }
    Map<Path, Source> byFile = new LinkedHashMap<>();
    for (Piece piece : origin.pieces()) {
      byFile.merge(piece.source().path(), new Source(piece, piece.length(), 1), Source::and);
    }
    List<Source> sources = new ArrayList<>(byFile.values());
    sources.sort(Comparator.comparingInt(Source::length).reversed());
    for (Source source : sources.subList(0, Math.min(MAIN_SOURCES, sources.size()))) {
      answers.line(
          String.format(Locale.ROOT, "%5s", percent((double) source.length / origin.length()))
              + " from "
              + answers.start(source.longest.source())
              + palette.faint(" (" + Wording.count(source.pieces, "piece") + ")"));
    }
  }

  /** Only nothing reads as 0%, and only everything as 100%. */
  private static String percent(double share) {
    long rounded = Math.round(100 * share);
    return rounded == 0 && share > 0 ? "<1%" : rounded == 100 && share < 1 ? ">99%" : rounded + "%";
  }
}
