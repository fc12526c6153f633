package refrain.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The slow, obvious twin of literal, regex and fuzzy search. */
final class PlainSearch {
  private record Span(int start, int end) {}

  private PlainSearch() {}

  static List<Match> matches(Map<Path, String> texts, Query query) {
    List<Match> matches = new ArrayList<>();
    texts.forEach(
        (path, text) -> {
          for (Span span : text.isEmpty() ? List.<Span>of() : spans(text, query)) {
            int lineStart = text.lastIndexOf('\n', span.start - 1) + 1;
            int lineEnd = (text + "\n").indexOf('\n', span.start);
            matches.add(
                new Match(
                    path,
                    Letters.place(path, text, span.start, span.end).range(),
                    text.substring(lineStart, lineEnd),
                    span.start - lineStart,
                    Math.min(span.end, lineEnd) - lineStart,
                    Map.of()));
          }
        });
    return matches;
  }

  private static List<Span> spans(String text, Query query) {
    List<String> patterns = query.patterns().stream().map(RandomWorkspace::withLineFeeds).toList();
    if (query.mode() == Mode.LITERAL) {
      return literal(text, patterns, query);
    }
    List<Span> spans = new ArrayList<>();
    boolean crossesLines = String.join("", patterns).contains("\n");
    int offset = 0;
    for (String part : crossesLines ? new String[] {text} : text.split("\n", -1)) {
      for (Span span :
          query.mode() == Mode.REGEX
              ? regex(part, String.join("|", patterns), query)
              : fuzzy(part, patterns.get(0), query)) {
        spans.add(new Span(offset + span.start, offset + span.end));
      }
      offset += part.length() + 1;
    }
    return spans;
  }

  private static List<Span> literal(String text, List<String> patterns, Query query) {
    List<Span> spans = new ArrayList<>();
    String folded = fold(text, query);
    List<String> wanted = patterns.stream().map(pattern -> fold(pattern, query)).toList();
    for (int start = 0; start < text.length(); ) {
      int end = start;
      for (String pattern : wanted) {
        if (folded.startsWith(pattern, start)
            && isAllowed(text, start, start + pattern.length(), query)) {
          end = Math.max(end, start + pattern.length());
        }
      }
      if (end > start) {
        spans.add(new Span(start, end));
      }
      start = Math.max(end, start + 1);
    }
    return spans;
  }

  /** For expressions that cannot match the empty string, on which engines differ. */
  private static List<Span> regex(String text, String source, Query query) {
    String word = "[\\p{L}_]";
    Matcher matcher =
        Pattern.compile(
                query.wholeWord() ? "(?<!" + word + ")(?:" + source + ")(?!" + word + ")" : source,
                query.ignoreCase() ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0)
            .matcher(text);
    return matcher.results().map(found -> new Span(found.start(), found.end())).toList();
  }

  private static List<Span> fuzzy(String text, String pattern, Query query) {
    record Candidate(int start, int end, int edits, int misfit) {}
    int[] characters = fold(text, query).codePoints().toArray();
    int[] wanted = fold(pattern, query).codePoints().toArray();
    int most = query.maxEdits();
    List<Candidate> all = new ArrayList<>();
    for (int end = 1; end <= characters.length; end++) {
      for (int start = Math.max(0, end - wanted.length - most); start < end; start++) {
        int edits = edits(wanted, characters, start, end);
        if (edits <= most
            && isAllowed(
                text, text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end), query)) {
          all.add(new Candidate(start, end, edits, Math.abs(end - start - wanted.length)));
        }
      }
    }
    List<Span> spans = new ArrayList<>();
    while (!all.isEmpty()) {
      int firstEnd = all.get(0).end;
      Candidate best =
          all.stream()
              .filter(candidate -> candidate.end <= firstEnd + most)
              .min(
                  Comparator.comparingInt(Candidate::edits)
                      .thenComparingInt(Candidate::misfit)
                      .thenComparingInt(Candidate::end)
                      .thenComparingInt(Candidate::start))
              .orElseThrow();
      spans.add(
          new Span(text.offsetByCodePoints(0, best.start), text.offsetByCodePoints(0, best.end)));
      all.removeIf(candidate -> candidate.start < best.end);
    }
    return spans;
  }

  private static int edits(int[] pattern, int[] text, int start, int end) {
    int[][] table = new int[pattern.length + 1][end - start + 1];
    for (int i = 0; i <= pattern.length; i++) {
      for (int j = 0; j <= end - start; j++) {
        table[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    table[i - 1][j - 1] + (pattern[i - 1] == text[start + j - 1] ? 0 : 1),
                    1 + Math.min(table[i - 1][j], table[i][j - 1]));
      }
    }
    return table[pattern.length][end - start];
  }

  private static boolean isAllowed(String text, int start, int end, Query query) {
    return !query.wholeWord()
        || ((start == 0 || !isInWord(text.codePointBefore(start)))
            && (end == text.length() || !isInWord(text.codePointAt(end))));
  }

  private static boolean isInWord(int character) {
    return Character.isLetterOrDigit(character) || character == '_';
  }

  private static String fold(String text, Query query) {
    int[] folded =
        text.codePoints()
            .map(c -> query.ignoreCase() ? Character.toLowerCase(Character.toUpperCase(c)) : c)
            .toArray();
    return new String(folded, 0, folded.length);
  }
}
