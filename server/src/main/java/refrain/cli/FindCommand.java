package refrain.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import refrain.query.Input;
import refrain.report.Escape;
import refrain.report.Palette;
import refrain.search.Corpus;
import refrain.search.Match;
import refrain.search.Mode;
import refrain.search.Query;
import refrain.search.Results;
import refrain.text.BadInput;

/** {@code refrain find}: one search, through the shards that a server has left if there are any. */
final class FindCommand implements Command {
  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax("find PATTERN [PATH...]", "Search every text file that git would not ignore.")
            .flag("-i, --ignore-case", "Ignore case, in any script.")
            .flag("-w, --word-regexp", "Match whole words only.")
            .flag("--regex", "Read the pattern as an RE2 regular expression.")
            .option("--fuzzy", "K", "Match within K added, removed or replaced characters.")
            .flag("--renamed", "Match a snippet of code under any names, literals and layout.")
            .option(
                "-f, --file",
                "FILE",
                "Take the patterns from FILE (- for standard input), one a line. With --fuzzy or"
                    + " --renamed, all of FILE is the pattern.")
            .repeatable("--include", "GLOB", "Search only the files that match.")
            .repeatable("--exclude", "GLOB", "Leave out the files that match.")
            .flag("-c, --count", "Print only the number of matches.");
    return Answers.withFormat(syntax)
        .footer(
            "A PATH of - is standard input. Put -- before a pattern that starts with a hyphen.",
            "Exits 0 if something is found, 1 if nothing is, and 2 on an error.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    Answers answers = new Answers(arguments, terminal);
    Query query = query(arguments, answers);
    Corpus corpus = SearchedPaths.open(arguments.paths(arguments.has("-f") ? 0 : 1), terminal);
    Results results = corpus.search(query, () -> false);
    if (answers.isJson()) {
      JsonWriter json = answers.startJson().name("total").value(results.total());
      if (!arguments.has("--count")) {
        json.name("matches").beginArray();
        results.forEach(0, results.total(), match -> writeJson(match, json, answers));
        json.endArray();
      }
      answers.endJson(json);
    } else if (arguments.has("--count")) {
      answers.line(Long.toString(results.total()));
    } else {
      results.forEach(
          0, results.total(), match -> answers.line(line(match, answers, terminal.palette())));
    }
    return results.total() > 0 ? 0 : Answers.NONE;
  }

  private static Query query(Arguments arguments, Answers answers) throws IOException {
    List<Mode> modes = new ArrayList<>();
    for (Mode mode : List.of(Mode.REGEX, Mode.FUZZY, Mode.RENAMED)) {
      if (arguments.has("--" + mode.label())) {
        modes.add(mode);
      }
    }
    if (modes.size() > 1) {
      throw new BadInput("give only one of --regex, --fuzzy and --renamed");
    }
    Mode mode = modes.isEmpty() ? Mode.LITERAL : modes.get(0);
    return new Query(
        patterns(arguments, mode, answers),
        mode,
        arguments.has("-i"),
        arguments.has("-w"),
        arguments.integer("--fuzzy", 0).orElse(0),
        arguments.values("--include"),
        arguments.values("--exclude"));
  }

  private static List<String> patterns(Arguments arguments, Mode mode, Answers answers)
      throws IOException {
    String file = arguments.value("-f");
    if (file == null) {
      if (arguments.operands().isEmpty()) {
        throw new BadInput("find needs a pattern, or -f and a file of patterns");
      }
      return arguments.operands().subList(0, 1);
    }
    Input input = new Input("find -f", Query.MAX_LENGTH);
    List<String> lines = answers.read(input, file).toString().lines().toList();
    if (mode == Mode.FUZZY || mode == Mode.RENAMED) {
      return List.of(String.join("\n", lines));
    }
    return lines.stream().filter(line -> !line.isEmpty()).toList();
  }

  private static String line(Match match, Answers answers, Palette palette) {
    String preview = Escape.controls(match.preview());
    StringBuilder line = new StringBuilder(answers.start(match.path(), match.range())).append(':');
    line.append(preview, 0, match.previewStart());
    line.append(palette.alert(preview.substring(match.previewStart(), match.previewEnd())));
    line.append(preview, match.previewEnd(), preview.length());
    if (!match.renames().isEmpty()) {
      StringJoiner renames = new StringJoiner(", ", "  [", "]");
      match.renames().forEach((from, to) -> renames.add(from + " -> " + to));
      line.append(palette.faint(Escape.controls(renames.toString())));
    }
    return line.toString();
  }

  private static void writeJson(Match match, JsonWriter json, Answers answers) throws IOException {
    answers.startPlace(json, match.path(), match.range()).name("preview").value(match.preview());
    if (!match.renames().isEmpty()) {
      json.name("renames").beginObject();
      for (Map.Entry<String, String> rename : match.renames().entrySet()) {
        json.name(rename.getKey()).value(rename.getValue());
      }
      json.endObject();
    }
    json.endObject();
  }
}
