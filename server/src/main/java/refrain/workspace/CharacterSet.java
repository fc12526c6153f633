package refrain.workspace;

import org.jspecify.annotations.Nullable;

/**
 * A bracket expression of a wildcard, such as {@code [!a-z[:digit:]]}.
 *
 * @param ranges pairs of lowest and highest code point
 * @param end where the pattern goes on after the closing bracket
 */
record CharacterSet(boolean negated, int[] ranges, int end) {
  /** Reads from just after the opening bracket. Null if the set is malformed. */
  static @Nullable CharacterSet parse(String pattern, int start) {
    boolean negated = pattern.startsWith("!", start) || pattern.startsWith("^", start);
    int first = negated ? start + 1 : start;
    var ranges = new StringBuilder();
    int rangeStart = -1;
    int at = first;
    while (at < pattern.length()) {
      if (pattern.charAt(at) == ']' && at > first) {
        return new CharacterSet(negated, ranges.codePoints().toArray(), at + 1);
      }
      int close = pattern.startsWith("[:", at) ? pattern.indexOf(']', at + 2) : -1;
      if (close > at + 2 && pattern.charAt(close - 1) == ':') {
        String named = namedRanges(pattern.substring(at + 2, close - 1));
        if (named == null) {
          return null;
        }
        ranges.append(named);
        rangeStart = -1;
        at = close + 1;
        continue;
      }
      boolean range =
          rangeStart >= 0 && pattern.charAt(at) == '-' && !pattern.startsWith("]", at + 1);
      at += range ? 1 : 0;
      at += pattern.startsWith("\\", at) ? 1 : 0;
      if (at >= pattern.length()) {
        return null;
      }
      int c = pattern.codePointAt(at);
      at += Character.charCount(c);
      ranges.appendCodePoint(range ? rangeStart : c).appendCodePoint(c);
      rangeStart = range ? -1 : c;
    }
    return null;
  }

  private static @Nullable String namedRanges(String name) {
    return switch (name) {
      case "alnum" -> "09AZaz";
      case "alpha" -> "AZaz";
      case "blank" -> "\t\t  ";
      case "cntrl" -> "\0\037\177\177";
      case "digit" -> "09";
      case "graph" -> "!~";
      case "lower" -> "az";
      case "print" -> " ~";
      case "punct" -> "!/:@[`{~";
      case "space" -> "\t\n\r\r  ";
      case "upper" -> "AZ";
      case "xdigit" -> "09AFaf";
      default -> null;
    };
  }

  boolean accepts(int c, int otherCase) {
    return negated != (contains(c) || contains(otherCase));
  }

  private boolean contains(int c) {
    for (int i = 0; i + 1 < ranges.length; i += 2) {
      if (ranges[i] <= c && c <= ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }
}
