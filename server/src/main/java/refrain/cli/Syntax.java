package refrain.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import refrain.text.BadInput;

/**
 * The flags and operands of a command, and its help. It uses picocli's programmatic model, which
 * starts in about half the time of its annotations.
 *
 * <p>Where a flag has several names, they are given as one string: {@code "-i, --ignore-case"}.
 */
final class Syntax {
  private final CommandSpec spec = CommandSpec.create();
  private final String summary;

  /** {@code synopsis} is the command's name and its operands, as in {@code "check [PATH...]"}. */
  Syntax(String synopsis, String summary) {
    this.summary = summary;
    spec.name("refrain " + synopsis.split(" ", 2)[0]);
    spec.usageMessage()
        .customSynopsis("refrain " + synopsis + " [OPTION...]")
        .description(summary)
        .optionListHeading("%n")
        .footerHeading("%n")
        .width(100)
        .longOptionsMaxWidth(30)
        .sortOptions(false);
    spec.parser().expandAtFiles(false).separator("=");
    spec.interpolateVariables(false);
    spec.addPositional(
        PositionalParamSpec.builder().type(String[].class).arity("0..*").hidden(true).build());
  }

  String summary() {
    return summary;
  }

  /** A flag without a value. */
  Syntax flag(String names, String description) {
    return add(OptionSpec.builder(names.split(", ")).type(boolean.class), description);
  }

  /** A flag with a value, which may be given once. */
  Syntax option(String names, String label, String description) {
    return add(
        OptionSpec.builder(names.split(", ")).paramLabel(label).type(String.class), description);
  }

  /** A flag with a value, which may be given many times. */
  Syntax repeatable(String names, String label, String description) {
    return add(
        OptionSpec.builder(names.split(", ")).paramLabel(label).type(String[].class), description);
  }

  /** Lines for the end of the help, such as examples and exit codes. */
  Syntax footer(String... lines) {
    List<String> escaped = new ArrayList<>();
    for (String line : lines) {
      escaped.add(line.replace("%", "%%"));
    }
    spec.usageMessage().footer(escaped.toArray(new String[0]));
    return this;
  }

  private Syntax add(OptionSpec.Builder option, String description) {
    spec.addOption(option.description(description.replace("%", "%%")).build());
    return this;
  }

  Arguments parse(String... words) {
    flag("-h, --help", "Show this help.");
    try {
      return new Arguments(new CommandLine(spec).parseArgs(words));
    } catch (UnmatchedArgumentException e) {
      List<String> guesses = e.getSuggestions();
      throw new BadInput(
          "unknown option '"
              + e.getUnmatched().get(0)
              + (guesses.isEmpty() ? "'" : "' (did you mean " + String.join(", ", guesses) + "?)")
              + "; see '"
              + spec.name()
              + " --help'",
          e);
    } catch (ParameterException e) {
      throw new BadInput(String.valueOf(e.getMessage()), e);
    }
  }

  String help() {
    return new CommandLine(spec).setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
  }
}
