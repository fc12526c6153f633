package refrain.workspace;

import java.util.List;
import refrain.text.BadInput;

/**
 * Reads the input as {@code .gitignore}, as attributes and as exclusions. Its last line is a path.
 */
public final class IgnoreRulesFuzzer {
  private IgnoreRulesFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    List<String> lines = GitFiles.lines(input);
    if (lines.isEmpty()) {
      return;
    }
    String path = lines.get(lines.size() - 1);
    String[] names = path.split("/", -1);
    boolean ignoreCase = input.length % 2 == 0;
    IgnoreRules rules = IgnoreRules.NONE.with(lines, 0, ignoreCase);
    boolean ignored = rules.ignores(names, false);
    if (rules.with(lines, 0, ignoreCase).ignores(names, false) != ignored
        || rules.with(List.of("!*"), 0, ignoreCase).ignores(names, true)) {
      throw new AssertionError("the last rule that matches must decide");
    }
    List<String> marked = lines.stream().map(line -> line + " linguist-generated").toList();
    Attributes.NONE.with(marked, 0, ignoreCase).of(names);
    for (String line : lines) {
      try {
        Exclusion.of(GitFiles.fromBytes(line), null, false).glob().matches(path);
      } catch (BadInput refused) {
        // A clear refusal is a right answer.
      }
    }
  }
}
