package refrain.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import refrain.query.PlacedText;
import refrain.query.Unique;
import refrain.search.Place;
import refrain.text.BadInput;
import refrain.text.Position;

/** {@code refrain unique}: the shortest text that names one place. It prints that text alone. */
final class UniqueCommand implements Command {
  private static final int LISTED = 10;

  @Override
  public Syntax syntax() {
    return Answers.withFormat(
            new Syntax(
                "unique FILE:LINE:COLUMN",
                "Print the shortest text from a place that occurs once under the current folder."))
        .footer("Exits 0 if there is such a text, 1 if there is none, and 2 on an error.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    Answers answers = new Answers(arguments, terminal);
    List<String> operands = arguments.operands();
    Matcher parts =
        Pattern.compile("(?s)(.+):(\\d+):(\\d+)")
            .matcher(operands.isEmpty() ? "" : operands.get(0));
    if (operands.size() != 1 || !parts.matches()) {
      throw new BadInput("unique takes one place, as FILE:LINE:COLUMN");
    }
    Path file = answers.file(parts.group(1));
    Position place = new Position(number(parts.group(2)), number(parts.group(3)));
    PlacedText unique = Unique.of(answers.workspace(), file, place, () -> false);
    if (answers.isJson()) {
      answers.json(unique);
    } else if (unique.text() != null) {
      answers.text(unique.text());
    } else {
      answers.line("No text from here is unique: all the rest of the file occurs more than once.");
      for (Place twin : unique.places().subList(0, Math.min(LISTED, unique.places().size()))) {
        answers.line("  " + answers.start(twin));
      }
      if (unique.places().size() > LISTED) {
        answers.line("  and more");
      }
    }
    return unique.text() == null ? Answers.NONE : 0;
  }

  private static int number(String digits) {
    try {
      return Integer.parseInt(digits);
    } catch (NumberFormatException e) {
      throw new BadInput(digits + " is past the end of any line or file", e);
    }
  }
}
