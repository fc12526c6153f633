package refrain.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import refrain.gate.PathNames;
import refrain.query.Input;
import refrain.query.PlacedText;
import refrain.report.Escape;
import refrain.search.Cache;
import refrain.search.Corpus;
import refrain.search.Place;
import refrain.text.Range;
import refrain.text.Text;

/** What {@code find}, {@code origin}, {@code common} and {@code unique} read and print alike. */
final class Answers {
  /** The exit code for a question that has no answer, as grep's for no match. */
  static final int NONE = 1;

  private static final int JSON_VERSION = 1;

  private final Terminal terminal;
  private final boolean isJson;
  private final PathNames names;

  Answers(Arguments arguments, Terminal terminal) {
    this.terminal = terminal;
    this.names = new PathNames(terminal.folder());
    this.isJson = arguments.choice("--format", "text", "json").equals("json");
  }

  static Syntax withFormat(Syntax syntax) {
    return syntax.option("--format", "text|json", "The form of the output (default: text).");
  }

  Path file(String operand) {
    return terminal.folder().resolve(Arguments.path(operand));
  }

  /** A file, or standard input for "-". */
  Text read(Input input, String operand) throws IOException {
    return operand.equals("-")
        ? input.read(terminal.in(), "standard input")
        : input.read(file(operand));
  }

  Corpus workspace() {
    return Corpus.open(List.of(terminal.folder()), Cache.ofUser(), terminal.warnings());
  }

  boolean isJson() {
    return isJson;
  }

  void line(String text) throws IOException {
    terminal.out().append(text).append('\n');
  }

  /** As in {@code a/Cart.java:10:5}, which terminals and editors follow. */
  String start(Path path, Range range) {
    return terminal.palette().place(Escape.controls(names.of(path)))
        + ":"
        + range.start().line()
        + ":"
        + range.start().column();
  }

  String start(Place place) {
    return start(place.path(), place.range());
  }

  /** A user's text, which may have several lines. */
  void text(String text) throws IOException {
    for (String line : text.split("\n", -1)) {
      line(Escape.controls(line));
    }
  }

  JsonWriter startJson() throws IOException {
    JsonWriter json = new JsonWriter(terminal.out());
    json.setIndent("  ");
    return json.beginObject().name("version").value(JSON_VERSION);
  }

  void endJson(JsonWriter json) throws IOException {
    json.endObject();
    line("");
  }

  /** The keys of a place, in an object that is left open. */
  JsonWriter startPlace(JsonWriter json, Path path, Range range) throws IOException {
    json.beginObject().name("path").value(names.of(path));
    json.name("startLine").value(range.start().line());
    json.name("startColumn").value(range.start().column());
    json.name("endLine").value(range.end().line());
    return json.name("endColumn").value(range.end().column());
  }

  void json(PlacedText answer) throws IOException {
    JsonWriter json = startJson().name("text").value(answer.text()).name("places").beginArray();
    for (Place place : answer.places()) {
      startPlace(json, place.path(), place.range()).endObject();
    }
    endJson(json.endArray());
  }
}
