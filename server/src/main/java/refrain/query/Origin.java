package refrain.query;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import refrain.lexer.Language;
import refrain.lexer.Languages;
import refrain.search.Corpus;
import refrain.search.LongestMatches;
import refrain.search.LongestMatches.Found;
import refrain.search.Place;
import refrain.search.Utf8;
import refrain.text.BadInput;

/**
 * Where a snippet came from. Read from its start, each piece is the longest text from there that
 * the workspace has, and its source is the first place that has it. Offsets and lengths count the
 * UTF-16 units of the snippet as it was given.
 */
public record Origin(int length, List<Piece> pieces) {
  public static final Input INPUT = new Input("origin", 1 << 20);
  public static final int DEFAULT_MIN_LENGTH = 20;

  /** Under any names, a few tokens in a row occur everywhere. */
  public static final int DEFAULT_MIN_TOKENS = 20;

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  public record Piece(int start, int length, Place source) {}

  /** The file {@code self}, which the text comes from, is never a source. */
  public record Snippet(String text, @Nullable Path self, OptionalInt minLength, boolean renamed) {}

  public static Origin of(Corpus corpus, Snippet snippet, BooleanSupplier cancelled) {
    String text = snippet.text();
    int least = snippet.minLength().orElse(DEFAULT_MIN_LENGTH);
    if (least < 1) {
      throw new BadInput("the least length of a piece must be 1 or more, not " + least);
    }
    INPUT.requireFits(text.length(), "the snippet");
    int skipped = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    byte[] searched = Utf8.of(text.substring(skipped));
    if (searched.length == 0) {
      throw new BadInput("the snippet is empty");
    }
    Corpus sources = sources(corpus, snippet);
    int leastTokens = snippet.minLength().isPresent() ? 1 : DEFAULT_MIN_TOKENS;
    LongestMatches matches =
        snippet.renamed()
            ? LongestMatches.renamed(sources, searched, least, leastTokens, cancelled)
            : LongestMatches.exact(sources, searched, least, cancelled);
    return new Origin(text.length(), split(text, skipped, searched, matches));
  }

  /** The share of the snippet that lies in no piece. */
  public double newShare() {
    int fresh = length;
    for (Piece piece : pieces) {
      fresh -= piece.length;
    }
    return (double) fresh / length;
  }

  /** Code whose language is known matches within its family only. */
  private static Corpus sources(Corpus corpus, Snippet snippet) {
    if (snippet.self() == null) {
      return corpus;
    }
    Path self = Input.nameIn(corpus, snippet.self());
    String family = snippet.renamed() ? familyOf(self) : "";
    return corpus.only(
        path -> !path.equals(self) && (family.isEmpty() || family.equals(familyOf(path))));
  }

  private static String familyOf(Path file) {
    Language language = Languages.forFileName(String.valueOf(file.getFileName()));
    return language == null ? "" : language.family();
  }

  /** Walks the text as it was given and as it is searched side by side. */
  private static List<Piece> split(String text, int from, byte[] searched, LongestMatches matches) {
    record Stretch(int start, int end) {}
    List<Found> found = new ArrayList<>();
    List<Stretch> stretches = new ArrayList<>();
    for (int at = 0, unit = from; at < searched.length; ) {
      Found match = matches.at(at);
      int start = unit;
      for (int end = match == null ? at + 1 : match.end();
          at < end;
          at += Utf8.width(searched[at])) {
        unit += text.startsWith("\r\n", unit) ? 2 : Utf8.units(searched[at]);
      }
      if (match != null) {
        found.add(match);
        stretches.add(new Stretch(start, unit));
      }
    }
    List<Piece> pieces = new ArrayList<>();
    for (Place source : matches.places(found)) {
      Stretch stretch = stretches.get(pieces.size());
      pieces.add(new Piece(stretch.start, stretch.end - stretch.start, source));
    }
    return pieces;
  }
}
