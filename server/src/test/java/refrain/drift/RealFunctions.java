package refrain.drift;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import refrain.clones.Clone;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.text.Text;

/**
 * Runs {@link Trial}s on functions drawn from a folder of real code, and counts the outcomes.
 * Arguments: the folder, "java" or "py", and the number of functions. Failures go to standard
 * error.
 */
public final class RealFunctions {
  private RealFunctions() {}

  public static void main(String[] arguments) throws IOException {
    String ending = arguments[1];
    var random = new Random(1);
    Map<String, Integer> outcomes = new TreeMap<>();
    int left = Integer.parseInt(arguments[2]);
    for (Path file : shuffledFiles(Path.of(arguments[0]), ending, random)) {
      String function = someFunction(file, random);
      Trial trial = function == null ? null : new Trial(ending, function, random);
      if (trial != null && isWholeClone(scene(trial))) {
        for (Trial.Sort sort : Trial.Sort.values()) {
          String edited = trial.edited(sort);
          if (edited != null) {
            outcomes.merge(outcome(trial, edited), 1, Integer::sum);
          }
        }
        Scene renamed = scene(trial).set(trial.name, trial.restyled(function));
        boolean quiet = renamed.divergences().isEmpty();
        outcomes.merge(
            quiet ? "renaming: quiet" : failed("renaming: reported", trial, "", ""),
            1,
            Integer::sum);
        if (--left == 0) {
          break;
        }
      }
    }
    outcomes.forEach((outcome, count) -> System.out.println(count + "\t" + outcome));
  }

  private static Scene scene(Trial trial) {
    return new Scene()
        .with(trial.name, trial.original)
        .with(trial.siblingName, trial.restyled(trial.original));
  }

  private static boolean isWholeClone(Scene scene) {
    for (Clone clone : scene.clonesNow()) {
      if (clone.tokens() == clone.copies().get(0).file().tokens().count()) {
        return true;
      }
    }
    return false;
  }

  private static String outcome(Trial trial, String edited) {
    String expected = trial.restyled(edited);
    Scene both = scene(trial).set(trial.name, edited).set(trial.siblingName, expected);
    // Where a function repeats itself, its other parts are siblings that rightly lack the edit.
    if (both.clonesBefore().size() == 1
        && !(both.divergences().isEmpty() && both.divergencesIn(trial.name).isEmpty())) {
      return failed("edit: reported although made in both", trial, edited, expected);
    }
    Scene scene = scene(trial).set(trial.name, edited);
    List<Divergence> divergences = scene.divergences();
    if (divergences.isEmpty()) {
      return failed("edit: not reported", trial, edited, "");
    }
    Transfer transfer = scene.apply(divergences.get(0));
    String result = scene.text(trial.siblingName);
    if (result.equals(expected)) {
      return "edit: carried over, to the letter";
    }
    if (transfer.refused().stream()
        .anyMatch(r -> r.sibling().file().path().endsWith(trial.siblingName))) {
      return failed("edit: refused", trial, edited, transfer.refused().get(0).reason());
    }
    boolean sameCode = Arrays.equals(code(trial.name, result), code(trial.name, expected));
    return failed(
        sameCode ? "edit: carried over, laid out otherwise" : "edit: carried over wrongly",
        trial,
        expected,
        result);
  }

  private static int[] code(String name, String text) {
    return Arrays.stream(Scene.lex(name, text).tokens().symbols())
        .map(symbol -> Symbol.isName(symbol) ? symbol : Segments.shape(symbol))
        .toArray();
  }

  private static String failed(String outcome, Trial trial, String one, String other) {
    System.err.println(String.join("\n-----\n", "===== " + outcome, trial.original, one, other));
    return outcome;
  }

  private static List<Path> shuffledFiles(Path folder, String ending, Random random)
      throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      var files =
          new ArrayList<>(
              all.filter(path -> path.toString().endsWith("." + ending))
                  .filter(path -> Files.isRegularFile(path))
                  .filter(path -> !path.toString().contains("site-packages"))
                  .sorted()
                  .toList());
      Collections.shuffle(files, random);
      return files;
    }
  }

  private static boolean isEvenlyIndented(String line) {
    return line.isBlank() || Indentation.width(line) % 4 == 0;
  }

  /** A function of 60 to 400 tokens, moved to the left margin; or null. */
  private static String someFunction(Path file, Random random) throws IOException {
    Text text = Text.decode(Files.readAllBytes(file));
    Tokens tokens = Scene.lex(file.toString(), text.toString()).tokens();
    var outline = new Outline(tokens);
    int[] starts =
        IntStream.range(0, tokens.count())
            .filter(token -> Symbol.role(tokens.symbols()[token]) == Symbol.STATEMENT)
            .filter(token -> outline.end(token) - token >= 60 && outline.end(token) - token <= 400)
            .filter(token -> outline.functionAround(token) < 0)
            .filter(token -> outline.isDefinition(token) && !outline.isType(token))
            .toArray();
    if (starts.length == 0) {
      return null;
    }
    int start = starts[random.nextInt(starts.length)];
    String margin = "^ {0," + Indentation.width(text.line(tokens.line(start))) + "}";
    String function =
        IntStream.rangeClosed(tokens.line(start), tokens.endLine(outline.end(start) - 1))
            .mapToObj(line -> text.line(line).replaceFirst(margin, "") + "\n")
            .collect(Collectors.joining());
    return function.contains("\t")
            || !function.lines().skip(1).allMatch(RealFunctions::isEvenlyIndented)
        ? null
        : function;
  }
}
