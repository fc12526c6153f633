package refrain.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayList;
import java.util.List;
import refrain.text.BadInput;

/** Regular expressions on RE2/J. As in grep they see a line at a time, unless they name its end. */
final class RegexPattern implements LineScanner.Pattern {
  /** RE2/J recurses on nesting and on long rows of choices, and writes repetitions out. */
  static final int MAX_SIZE = 20_000;

  static final int MAX_NESTING = 100;

  private static final int MAX_REQUIRED = 8;
  private static final String NOT_WORD = "(?-i:[^\\pL\\pM\\p{Nd}\\p{Nl}\\p{Pc}\\x{200C}\\x{200D}])";

  private final Pattern compiled;
  private final List<Literals> required = new ArrayList<>();
  private final boolean crossesLines;
  private final Cancellation cancellation;

  /** The group that is the match. For whole words, group 0 takes in the neighbours too. */
  private final int group;

  RegexPattern(Query query, Cancellation cancellation) {
    this.cancellation = cancellation;
    int flags = Pattern.MULTILINE | (query.ignoreCase() ? Pattern.CASE_INSENSITIVE : 0);
    List<String> choices = new ArrayList<>();
    for (String pattern : query.patterns()) {
      Query.requireAtMost(MAX_SIZE, pattern.length(), "a regular expression");
      RegexOutline outline = new RegexOutline(new String(Utf8.of(pattern), UTF_8));
      compile(outline.closed(), outline, flags);
      choices.add("(?:" + outline.closed() + ")");
    }
    String source = String.join("|", choices);
    RegexOutline outline = new RegexOutline(source);
    group = query.wholeWord() ? 1 : 0;
    if (query.wholeWord()) {
      source = "(?:^|" + NOT_WORD + ")(" + source + ")(?:$|" + NOT_WORD + ")";
    }
    compiled = compile(source, outline, flags);
    crossesLines = outline.namesLineEnd();
    for (List<String> set : outline.required()) {
      if (required.size() < MAX_REQUIRED) {
        required.add(new Literals(set, query.ignoreCase() || outline.mayIgnoreCase(), false));
      }
    }
  }

  private static Pattern compile(String source, RegexOutline outline, int flags) {
    if (outline.size() > MAX_SIZE) {
      throw new BadInput(
          "the regular expression is too large: over "
              + MAX_SIZE
              + " characters with its repetitions written out");
    }
    if (outline.nesting() > MAX_NESTING) {
      throw new BadInput("the regular expression nests groups over " + MAX_NESTING + " deep");
    }
    if (outline.namesUnfoldable()
        && (outline.mayIgnoreCase() || (flags & Pattern.CASE_INSENSITIVE) != 0)) {
      throw new BadInput(
          "a regular expression cannot ignore the case of U+1C80 to U+1C88; match case, or leave"
              + " them out (for all but ASCII, write [^\\x00-\\x7F])");
    }
    try {
      return Pattern.compile(source, flags);
    } catch (PatternSyntaxException e) {
      String part = e.getPattern().replaceFirst("^(\\(\\?[mi]\\))+", "");
      String problem =
          part.matches("(?s)\\(\\?<?[=!].*")
              ? "RE2 has no lookahead or lookbehind"
              : part.matches("\\\\[1-9]") ? "RE2 has no backreferences" : e.getDescription();
      throw new BadInput(
          "bad regular expression: " + problem + (part.isEmpty() ? "" : ": " + part), e);
    }
  }

  @Override
  public boolean crossesLines() {
    return crossesLines;
  }

  @Override
  public List<Literals> required() {
    return required;
  }

  @Override
  public void scan(byte[] text, int from, int to, Spans matches) {
    String subject = new String(text, from, to - from, UTF_8);
    Matcher matcher = compiled.matcher(subject);
    int lastEnd = -1;
    int lastEndByte = from;
    for (int next = 0; next <= subject.length() && find(matcher, next); ) {
      cancellation.check();
      int start = matcher.start(group);
      int end = matcher.end(group);
      if (start >= lastEnd && end > lastEnd) {
        int startByte = advance(text, lastEndByte, start - Math.max(lastEnd, 0));
        lastEndByte = advance(text, startByte, end - start);
        lastEnd = end;
        matches.add(startByte, lastEndByte);
      }
      // The last character of a match may be the neighbour that the next whole word needs.
      int resume = group == 1 && end > 0 ? subject.offsetByCodePoints(end, -1) : end;
      next = resume > next ? resume : after(subject, next);
    }
  }

  private static boolean find(Matcher matcher, int from) {
    try {
      return matcher.find(from);
    } catch (StackOverflowError e) {
      throw new BadInput("the regular expression has too many choices in a row to run", e);
    }
  }

  private static int after(String subject, int index) {
    return index < subject.length() ? subject.offsetByCodePoints(index, 1) : index + 1;
  }

  private static int advance(byte[] text, int from, int units) {
    int at = from;
    for (int left = units; left > 0; at += Utf8.width(text[at])) {
      left -= Utf8.units(text[at]);
    }
    return at;
  }
}
