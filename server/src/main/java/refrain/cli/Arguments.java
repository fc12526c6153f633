package refrain.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import refrain.text.BadInput;

/** What the user typed after a command. A flag is asked for by any one of its names. */
final class Arguments {
  private final ParseResult parsed;

  Arguments(ParseResult parsed) {
    this.parsed = parsed;
  }

  boolean has(String flag) {
    return parsed.hasMatchedOption(flag);
  }

  List<String> values(String flag) {
    OptionSpec option = parsed.matchedOption(flag);
    return option == null || option.type() == boolean.class
        ? List.of()
        : option.originalStringValues();
  }

  @Nullable String value(String flag) {
    List<String> values = values(flag);
    return values.isEmpty() ? null : values.get(0);
  }

  OptionalInt integer(String flag, int least) {
    String value = value(flag);
    if (value == null) {
      return OptionalInt.empty();
    }
    String problem = flag + " takes a whole number of at least " + least + ", not '" + value + "'";
    try {
      int number = Integer.parseInt(value);
      if (number < least) {
        throw new BadInput(problem);
      }
      return OptionalInt.of(number);
    } catch (NumberFormatException e) {
      throw new BadInput(problem, e);
    }
  }

  /** The flag's value, which must be one of the choices. The first choice is the default. */
  String choice(String flag, String... choices) {
    String value = value(flag);
    if (value != null && !List.of(choices).contains(value)) {
      throw new BadInput(
          flag + " takes one of " + String.join(", ", choices) + ", not '" + value + "'");
    }
    return value == null ? choices[0] : value;
  }

  /** The longest name of each flag given, in the order typed and once for each use. */
  List<String> flagsInOrder() {
    List<String> names = new ArrayList<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      names.add(option.longestName());
    }
    return names;
  }

  /** The words that are not flags. */
  List<String> operands() {
    return parsed.hasMatchedPositional(0)
        ? parsed.matchedPositional(0).originalStringValues()
        : List.of();
  }

  /** The operands from this one on as paths, or the current folder if there are none. */
  List<Path> paths(int firstOperand) {
    List<String> operands = operands();
    List<Path> paths = new ArrayList<>();
    for (int i = firstOperand; i < operands.size(); i++) {
      paths.add(path(operands.get(i)));
    }
    return paths.isEmpty() ? List.of(Path.of(".")) : paths;
  }

  static Path path(String word) {
    if (word.isEmpty()) {
      throw new BadInput("an empty string is not a path");
    }
    try {
      return Path.of(word);
    } catch (InvalidPathException e) {
      throw new BadInput("'" + word + "' is not a path: " + e.getReason(), e);
    }
  }
}
