package refrain.workspace;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One {@code exclude} pattern.
 *
 * @param negated it began with "!", and takes back earlier patterns
 * @param base the folder that the pattern starts from, or null for each root
 * @param yields it does not hold under a root folder that it covers whole
 */
public record Exclusion(Glob glob, boolean negated, @Nullable Path base, boolean yields) {
  /** Throws {@link refrain.text.BadInput} if the pattern is malformed. */
  public static Exclusion of(String pattern, @Nullable Path base, boolean yields) {
    boolean negated = pattern.startsWith("!");
    return new Exclusion(Glob.of(pattern.substring(negated ? 1 : 0)), negated, base, yields);
  }
}
