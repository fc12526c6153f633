package refrain.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import refrain.query.Common;
import refrain.query.PlacedText;
import refrain.report.Wording;
import refrain.search.Corpus;
import refrain.search.Place;

/** {@code refrain common}: the longest text that some files share. */
final class CommonCommand implements Command {
  @Override
  public Syntax syntax() {
    return Answers.withFormat(
            new Syntax("common FILE FILE...", "Print the longest text that files share.")
                .option("--in", "K", "Let K of the files be enough (default: all)."))
        .footer("Exits 0 if they share text, 1 if they do not, and 2 on an error.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    Answers answers = new Answers(arguments, terminal);
    List<Path> files = new ArrayList<>();
    for (String operand : arguments.operands()) {
      files.add(answers.file(operand));
    }
    PlacedText common = Common.of(Corpus.empty(), files, arguments.integer("--in", 2), () -> false);
    String text = Objects.requireNonNull(common.text());
    if (answers.isJson()) {
      answers.json(common);
    } else if (text.isEmpty()) {
      answers.line("These files share no text.");
    } else {
      answers.line(
          terminal
              .palette()
              .strong(
                  Wording.count(common.places().size(), "file")
                      + " share "
                      + Wording.count(text.codePointCount(0, text.length()), "character")
                      + " on "
                      + Wording.count(text.lines().count(), "line")
                      + ":"));
      for (Place place : common.places()) {
        answers.line("  " + answers.start(place));
      }
      answers.line("");
      answers.text(text);
    }
    return text.isEmpty() ? Answers.NONE : 0;
  }
}
