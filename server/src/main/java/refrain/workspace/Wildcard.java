package refrain.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern in git's syntax, matched against the names on a path.
 *
 * <p>A star matches within a name, and a double star any number of names. At both levels only the
 * latest star is ever retried, so a match costs at most pattern length times path length.
 */
final class Wildcard {
  private static final int STAR = -1;
  private static final int ANY = -2;

  /** Items at or below this stand for {@code sets.get(FIRST_SET - item)}. */
  private static final int FIRST_SET = -3;

  private static final int[] ANY_NAMES = {};

  /** For each name, its items: a code point, or one of the constants above. */
  private final List<int[]> segments = new ArrayList<>();

  private final List<CharacterSet> sets = new ArrayList<>();
  private final boolean ignoreCase;
  private final boolean anchored;

  private Wildcard(boolean anchored, boolean ignoreCase) {
    this.anchored = anchored;
    this.ignoreCase = ignoreCase;
  }

  /**
   * Null if the pattern is malformed. One with a slash is matched against the whole path, and one
   * without against the last name.
   */
  static @Nullable Wildcard parse(String pattern, boolean ignoreCase) {
    var wildcard = new Wildcard(pattern.indexOf('/') >= 0, ignoreCase);
    return wildcard.read(pattern.startsWith("/") ? pattern.substring(1) : pattern)
        ? wildcard
        : null;
  }

  private boolean read(String pattern) {
    int[] items = new int[pattern.length()];
    int count = 0;
    int at = 0;
    while (at < pattern.length()) {
      boolean escaped = pattern.charAt(at) == '\\';
      if (escaped && ++at == pattern.length()) {
        return false;
      }
      int c = pattern.codePointAt(at);
      at += Character.charCount(c);
      if (c == '/') {
        addSegment(items, count, false);
        count = 0;
      } else if (c == '[' && !escaped) {
        CharacterSet set = CharacterSet.parse(pattern, at);
        if (set == null) {
          return false;
        }
        items[count++] = FIRST_SET - sets.size();
        sets.add(set);
        at = set.end();
      } else {
        items[count++] = escaped ? c : c == '*' ? STAR : c == '?' ? ANY : c;
      }
    }
    addSegment(items, count, true);
    return true;
  }

  private void addSegment(int[] items, int count, boolean last) {
    int stars = 0;
    while (stars < count && items[stars] == STAR) {
      stars++;
    }
    if (!anchored || stars < count || stars < 2) {
      segments.add(count == 0 ? new int[] {'/'} : Arrays.copyOf(items, count));
      return;
    }
    segments.add(ANY_NAMES);
    if (last) {
      // "a/**" matches what is inside a, and not a itself.
      segments.add(new int[] {STAR});
    }
  }

  /** Whether the path {@code names[from..to)} matches. */
  boolean matches(String[] names, int from, int to) {
    if (!anchored) {
      return matchesName(segments.get(0), names[to - 1]);
    }
    int segment = 0;
    int name = from;
    int retrySegment = -1;
    int retryName = 0;
    while (name < to) {
      int[] items = segment < segments.size() ? segments.get(segment) : null;
      if (items != null && items.length == 0) {
        retrySegment = ++segment;
        retryName = name;
      } else if (items != null && matchesName(items, names[name])) {
        segment++;
        name++;
      } else if (retrySegment >= 0) {
        segment = retrySegment;
        name = ++retryName;
      } else {
        return false;
      }
    }
    return segment == segments.size();
  }

  private boolean matchesName(int[] items, String name) {
    int item = 0;
    int at = 0;
    int retryItem = -1;
    int retryAt = 0;
    while (at < name.length()) {
      int c = name.codePointAt(at);
      if (item < items.length && items[item] == STAR) {
        retryItem = ++item;
        retryAt = at;
      } else if (item < items.length && accepts(items[item], c)) {
        item++;
        at += Character.charCount(c);
      } else if (retryItem >= 0) {
        item = retryItem;
        retryAt += Character.charCount(name.codePointAt(retryAt));
        at = retryAt;
      } else {
        return false;
      }
    }
    while (item < items.length && items[item] == STAR) {
      item++;
    }
    return item == items.length;
  }

  private boolean accepts(int item, int c) {
    boolean asciiLetter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    int otherCase = ignoreCase && asciiLetter ? c ^ 0x20 : c;
    if (item <= FIRST_SET) {
      return sets.get(FIRST_SET - item).accepts(c, otherCase);
    }
    return item == ANY || item == c || item == otherCase;
  }
}
