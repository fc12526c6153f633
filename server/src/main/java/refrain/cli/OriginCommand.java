package refrain.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import refrain.query.Origin;
import refrain.text.BadInput;

/** {@code refrain origin}: where the pieces of a snippet stand in the workspace. */
final class OriginCommand implements Command {
  @Override
  public Syntax syntax() {
    return Answers.withFormat(
        new Syntax("origin FILE|-", "Tell where a snippet's pieces occur under the current folder.")
            .option(
                "--min-length",
                "N",
                "Count pieces under N characters as new (default: "
                    + Origin.DEFAULT_MIN_LENGTH
                    + ", and with --renamed also those under "
                    + Origin.DEFAULT_MIN_TOKENS
                    + " tokens).")
            .flag("--renamed", "Match code under any names, literals and layout."));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    Answers answers = new Answers(arguments, terminal);
    OptionalInt minLength = arguments.integer("--min-length", 1);
    List<String> operands = arguments.operands();
    if (operands.size() != 1) {
      throw new BadInput("origin takes one file, or - for standard input");
    }
    String text = answers.read(Origin.INPUT, operands.get(0)).toString();
    Path self = operands.get(0).equals("-") ? null : answers.file(operands.get(0));
    Origin.Snippet snippet = new Origin.Snippet(text, self, minLength, arguments.has("--renamed"));
    Origin origin = Origin.of(answers.workspace(), snippet, () -> false);
    if (answers.isJson()) {
      writeJson(origin, answers);
    } else {
      new OriginTable(text, origin, answers, terminal.palette()).write();
    }
    return 0;
  }

  private static void writeJson(Origin origin, Answers answers) throws IOException {
    JsonWriter json = answers.startJson().name("length").value(origin.length());
    json.name("newShare").value(origin.newShare()).name("pieces").beginArray();
    for (Origin.Piece piece : origin.pieces()) {
      json.beginObject().name("start").value(piece.start()).name("length").value(piece.length());
      answers.startPlace(json.name("source"), piece.source().path(), piece.source().range());
      json.endObject().endObject();
    }
    answers.endJson(json.endArray());
  }
}
