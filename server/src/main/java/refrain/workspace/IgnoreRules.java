package refrain.workspace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns of one ignore file, in front of those that it overrides. Immutable. */
public final class IgnoreRules {
  public static final IgnoreRules NONE = new IgnoreRules(List.of(), 0, null);

  private record Rule(Wildcard wildcard, boolean negated, boolean foldersOnly) {}

  private final List<Rule> rules;
  private final int depth;
  private final @Nullable IgnoreRules outer;

  private IgnoreRules(List<Rule> rules, int depth, @Nullable IgnoreRules outer) {
    this.rules = rules;
    this.depth = depth;
    this.outer = outer;
  }

  /** These rules, overridden by a file's lines. Its folder is {@code depth} names from the top. */
  public IgnoreRules with(List<String> lines, int depth, boolean ignoreCase) {
    var added = new ArrayList<Rule>();
    for (String line : lines) {
      String pattern = withoutTrailingSpaces(line);
      if (pattern.isEmpty() || pattern.startsWith("#")) {
        continue;
      }
      boolean negated = pattern.startsWith("!");
      boolean foldersOnly = pattern.endsWith("/");
      pattern = pattern.substring(negated ? 1 : 0, pattern.length() - (foldersOnly ? 1 : 0));
      Wildcard wildcard = Wildcard.parse(pattern, ignoreCase);
      if (wildcard != null) {
        added.add(new Rule(wildcard, negated, foldersOnly));
      }
    }
    return added.isEmpty() ? this : new IgnoreRules(added, depth, this);
  }

  /** Whether the path with these names is ignored, supposing that no folder above it is. */
  public boolean ignores(String[] names, boolean folder) {
    for (IgnoreRules file = this; file != null; file = file.outer) {
      for (int i = file.rules.size() - 1; i >= 0; i--) {
        Rule rule = file.rules.get(i);
        if ((folder || !rule.foldersOnly)
            && rule.wildcard.matches(names, file.depth, names.length)) {
          return !rule.negated;
        }
      }
    }
    return false;
  }

  private static String withoutTrailingSpaces(String line) {
    int end = 0;
    for (int at = 0; at < line.length(); at++) {
      if (line.charAt(at) == '\\') {
        end = Math.min(++at + 1, line.length());
      } else if (line.charAt(at) != ' ') {
        end = at + 1;
      }
    }
    return line.substring(0, end);
  }
}
