package refrain.search;

import java.util.List;
import refrain.text.BadInput;

/**
 * What to look for. Only fuzzy search reads {@code maxEdits}. A file is searched if it matches no
 * glob of {@code exclude}, and some glob of {@code include} unless there are none.
 */
public record Query(
    List<String> patterns,
    Mode mode,
    boolean ignoreCase,
    boolean wholeWord,
    int maxEdits,
    List<String> include,
    List<String> exclude) {

  /** The most characters of all patterns together. */
  public static final int MAX_LENGTH = 2 << 20;

  public Query {
    patterns = List.copyOf(patterns);
    include = List.copyOf(include);
    exclude = List.copyOf(exclude);
    if (patterns.isEmpty() || patterns.contains("")) {
      throw new BadInput("the pattern is empty");
    }
    if (patterns.size() > 1 && (mode == Mode.FUZZY || mode == Mode.RENAMED)) {
      throw new BadInput(mode.label() + " search takes one pattern, not " + patterns.size());
    }
    long length = 0;
    for (String pattern : patterns) {
      length += pattern.length();
    }
    requireAtMost(MAX_LENGTH, length, "a pattern");
  }

  public static Query literal(String pattern) {
    return new Query(List.of(pattern), Mode.LITERAL, false, false, 0, List.of(), List.of());
  }

  static void requireAtMost(int limit, long length, String what) {
    if (length > limit) {
      throw new BadInput(what + " may have at most " + limit + " characters, not " + length);
    }
  }
}
