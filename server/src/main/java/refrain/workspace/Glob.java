package refrain.workspace;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import refrain.text.BadInput;

/**
 * A pattern that a user gives for paths: a line of {@code .gitignore}, and {@code {a,b}} as well.
 * Without a slash it matches a name at any depth. Matching a folder, it covers all inside.
 */
public final class Glob {
  private static final int MAX_LENGTH = 4096;
  private static final int MAX_ALTERNATIVES = 1024;

  private record Alternative(Wildcard wildcard, boolean foldersOnly) {}

  private final String pattern;
  private final List<Alternative> alternatives = new ArrayList<>();

  private Glob(String pattern) {
    this.pattern = pattern;
  }

  /** Throws {@link BadInput} if the pattern is malformed. */
  public static Glob of(String pattern) {
    if (pattern.length() > MAX_LENGTH) {
      throw new BadInput("a pattern for paths may have at most 4,096 characters");
    }
    var glob = new Glob(pattern);
    for (String plain : expandBraces(withForwardSlashes(composed(pattern)))) {
      boolean foldersOnly = plain.endsWith("/");
      String path = plain.substring(plain.startsWith("./") ? 1 : 0);
      Wildcard wildcard =
          Wildcard.parse(foldersOnly ? path.substring(0, path.length() - 1) : path, false);
      if (wildcard == null) {
        throw new BadInput("the pattern '" + pattern + "' has a [ ] that is unclosed or unknown");
      }
      glob.alternatives.add(new Alternative(wildcard, foldersOnly));
    }
    return glob;
  }

  /** Whether the pattern covers a file, given by its relative path with "/" between names. */
  public boolean matches(String relativePath) {
    String[] names = relativePath.split("/");
    return covers(names, 0, names.length, false);
  }

  /** Whether the path {@code names[from..to)} matches, or a folder on the way to it. */
  boolean covers(String[] names, int from, int to, boolean folder) {
    String[] spelled = new String[to];
    for (int i = from; i < to; i++) {
      spelled[i] = composed(names[i]);
    }
    for (int end = from + 1; end <= to; end++) {
      for (Alternative alternative : alternatives) {
        if ((end < to || folder || !alternative.foldersOnly)
            && alternative.wildcard.matches(spelled, from, end)) {
          return true;
        }
      }
    }
    return false;
  }

  /** An accented letter has two spellings, and macOS often stores the one that nobody types. */
  private static String composed(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 0x7F) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** A backslash escapes a bracket or a brace. Any other is a separator, as Windows writes it. */
  private static String withForwardSlashes(String pattern) {
    char[] chars = pattern.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] == '\\' && (i + 1 == chars.length || "[]{},! ".indexOf(chars[i + 1]) < 0)) {
        chars[i] = '/';
      }
    }
    return new String(chars);
  }

  private static List<String> expandBraces(String pattern) {
    var plain = new ArrayList<String>();
    var pending = new ArrayDeque<>(List.of(pattern));
    while (!pending.isEmpty()) {
      String next = pending.remove();
      List<Integer> cuts = firstChoice(next);
      if (cuts.isEmpty()) {
        plain.add(next);
      }
      for (int i = 1; i < cuts.size(); i++) {
        pending.add(
            next.substring(0, cuts.get(0))
                + next.substring(cuts.get(i - 1) + 1, cuts.get(i))
                + next.substring(cuts.get(cuts.size() - 1) + 1));
        if (plain.size() + pending.size() > MAX_ALTERNATIVES) {
          throw new BadInput("the pattern '" + pattern + "' has too many { } alternatives");
        }
      }
    }
    return plain;
  }

  /** The places of the braces and commas of the first choice to close; empty if there is none. */
  private static List<Integer> firstChoice(String pattern) {
    var open = new ArrayDeque<List<Integer>>();
    for (int at = 0; at < pattern.length(); at++) {
      char c = pattern.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == '{') {
        open.push(new ArrayList<>(List.of(at)));
      } else if (!open.isEmpty() && (c == ',' || c == '}')) {
        List<Integer> cuts = c == '}' ? open.pop() : open.element();
        cuts.add(at);
        if (c == '}' && cuts.size() > 2) {
          return cuts;
        }
      }
    }
    return List.of();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Glob glob && pattern.equals(glob.pattern);
  }

  @Override
  public int hashCode() {
    return pattern.hashCode();
  }

  @Override
  public String toString() {
    return pattern;
  }
}
