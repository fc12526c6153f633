package refrain.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** What one attributes file says of {@code linguist-generated}, in front of those it overrides. */
final class Attributes {
  static final Attributes NONE = new Attributes(List.of(), 0, null);

  private record Rule(Wildcard wildcard, Generated value) {}

  private final List<Rule> rules;
  private final int depth;
  private final @Nullable Attributes outer;

  private Attributes(List<Rule> rules, int depth, @Nullable Attributes outer) {
    this.rules = rules;
    this.depth = depth;
    this.outer = outer;
  }

  /** These rules, overridden by a file's lines. Its folder is {@code depth} names from the top. */
  Attributes with(List<String> lines, int depth, boolean ignoreCase) {
    var added = new ArrayList<Rule>();
    for (String line : lines) {
      Rule rule = line.contains("linguist-generated") ? parse(line.trim(), ignoreCase) : null;
      if (rule != null) {
        added.add(rule);
      }
    }
    return added.isEmpty() ? this : new Attributes(added, depth, this);
  }

  /** The value that the last matching line gives a file, or null if no line matches. */
  @Nullable Generated of(String[] names) {
    for (Attributes file = this; file != null; file = file.outer) {
      for (int i = file.rules.size() - 1; i >= 0; i--) {
        if (file.rules.get(i).wildcard.matches(names, file.depth, names.length)) {
          return file.rules.get(i).value;
        }
      }
    }
    return null;
  }

  private static @Nullable Rule parse(String line, boolean ignoreCase) {
    if (line.startsWith("#") || line.startsWith("!") || line.startsWith("[attr]")) {
      return null;
    }
    int quote = line.startsWith("\"") ? line.indexOf('"', 1) : -1;
    var words = new StringTokenizer(line.substring(quote + 1));
    String pattern = quote < 0 ? words.nextToken() : line.substring(1, quote);
    Generated value = null;
    while (words.hasMoreTokens()) {
      value =
          switch (words.nextToken()) {
            case "linguist-generated", "linguist-generated=true" -> Generated.YES;
            case "-linguist-generated", "linguist-generated=false" -> Generated.NO;
            case "!linguist-generated" -> Generated.UNSPECIFIED;
            default -> value;
          };
    }
    Wildcard wildcard = Wildcard.parse(pattern, ignoreCase);
    return value == null || wildcard == null ? null : new Rule(wildcard, value);
  }
}
