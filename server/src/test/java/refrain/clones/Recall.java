package refrain.clones;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import refrain.text.Text;
import refrain.workspace.Selection;
import refrain.workspace.SourceFile;
import refrain.workspace.SourceLoader;
import refrain.workspace.Walker;

/**
 * Plants changed copies of real functions in a code base, and counts how many are found at the
 * default thresholds. {@code scripts/benchmark recall} runs it; the arguments are a folder and a
 * language. Misses go to standard error.
 */
public final class Recall {
  private static final int PLANTED = 300;

  private enum Sort {
    REFORMATTED,
    RENAMED,
    OTHER_LITERALS,
    ONE_STATEMENT,
    FORGOTTEN_RENAME
  }

  private record Function(Code code, int statement) {}

  /** {@code forgotten} is the place of the forgotten rename in the function. */
  private record Plant(Copy original, SourceFile file, int forgotten) {}

  private Recall() {}

  public static void main(String[] arguments) throws IOException {
    Walker walker = new Walker(List.of(Path.of(arguments[0])), Selection.DEFAULT, warning -> {});
    List<SourceFile> files =
        new SourceLoader(walker, warning -> {})
            .load((done, total) -> {}).files().stream()
                .filter(file -> file.language().name().equals(arguments[1]))
                .toList();
    List<Function> functions = functions(files);
    for (Sort sort : Sort.values()) {
      Random random = new Random(sort.name().hashCode());
      Collections.shuffle(functions, random);
      List<Plant> plants = new ArrayList<>();
      for (int i = 0; i < functions.size() && plants.size() < PLANTED; i++) {
        plant(functions.get(i), sort, random, plants);
      }
      System.out.printf(
          "| %s | %s | %d of %d |%n",
          arguments[1], sort, found(files, plants, sort), plants.size());
    }
  }

  private static List<Function> functions(List<SourceFile> files) {
    List<Function> functions = new ArrayList<>();
    for (Code code : Code.ofAll(files, Criteria.DEFAULT)) {
      Scopes scopes = new Scopes(code);
      for (int statement = 0; statement < code.statements.count(); statement++) {
        if (scopes.isFunction(statement)) {
          functions.add(new Function(code, statement));
          statement = code.statements.after(statement) - 1;
        }
      }
    }
    return functions;
  }

  private static void plant(Function function, Sort sort, Random random, List<Plant> plants)
      throws IOException {
    Statements statements = function.code.statements;
    SourceFile home = function.code.file;
    Copy original =
        new Copy(home, statements.first(function.statement), statements.end(function.statement));
    Kind kind = sort == Sort.ONE_STATEMENT ? Kind.NEAR : Kind.RENAMED;
    if (original.tokens() < Criteria.DEFAULT.minTokens(kind)
        || original.lines() < Criteria.DEFAULT.minLines(kind)) {
      return;
    }
    Text text = Text.decode(Files.readAllBytes(home.path()));
    Specimen specimen = new Specimen(function.code, function.statement, text);
    int place = change(specimen, sort, random);
    if (place >= 0) {
      String name = "Planted" + plants.size() + "." + home.language().extensions().get(0);
      plants.add(new Plant(specimen.original(), Programs.file(name, specimen.source()), place));
    }
  }

  /**
   * Returns the place of a forgotten rename, or else 0; -1 if the function does not lend itself.
   */
  private static int change(Specimen specimen, Sort sort, Random random) {
    return switch (sort) {
      case REFORMATTED -> {
        specimen.reformat(random);
        yield 0;
      }
      case RENAMED -> specimen.rename().isEmpty() ? -1 : 0;
      case OTHER_LITERALS -> specimen.changeLiterals(random) ? 0 : -1;
      case ONE_STATEMENT ->
          !specimen.rename().isEmpty() && specimen.changeStatement(random) ? 0 : -1;
      case FORGOTTEN_RENAME -> forget(specimen, random);
    };
  }

  private static int forget(Specimen specimen, Random random) {
    List<List<Integer>> frequent = new ArrayList<>(new TreeMap<>(specimen.rename()).values());
    frequent.removeIf(places -> places.size() < 5);
    if (frequent.isEmpty()) {
      return -1;
    }
    List<Integer> places = frequent.get(random.nextInt(frequent.size()));
    int place = places.get(1 + random.nextInt(places.size() - 1));
    specimen.restore(place);
    return place;
  }

  private static int found(List<SourceFile> files, List<Plant> plants, Sort sort) {
    List<SourceFile> all = new ArrayList<>(files);
    plants.forEach(plant -> all.add(plant.file));
    Criteria criteria =
        sort == Sort.ONE_STATEMENT
            ? new Criteria(
                Set.of(Kind.EXACT, Kind.RENAMED, Kind.NEAR),
                OptionalInt.empty(),
                OptionalInt.empty(),
                2)
            : Criteria.DEFAULT;
    Findings findings = CloneSearch.all(all, criteria);
    int found = 0;
    for (Plant plant : plants) {
      if (sort == Sort.FORGOTTEN_RENAME
          ? isSuspected(plant, findings)
          : isBeside(plant, findings)) {
        found++;
      } else {
        Copy original = plant.original;
        System.err.printf("missed %s: %s:%d%n", sort, original.file(), original.startLine());
      }
    }
    return found;
  }

  private static boolean isSuspected(Plant plant, Findings findings) {
    int token = planted(plant).firstToken() + plant.forgotten;
    return findings.suspects().stream().anyMatch(s -> s.file() == plant.file && s.token() == token);
  }

  /** Whether one clone covers three quarters of the function and of its copy. */
  private static boolean isBeside(Plant plant, Findings findings) {
    Copy planted = planted(plant);
    return findings.clones().stream()
        .anyMatch(clone -> covers(clone, plant.original) && covers(clone, planted));
  }

  private static Copy planted(Plant plant) {
    Statements statements = new Statements(plant.file.tokens().symbols());
    int function = plant.file.tokens().spelling(0).equals("class") ? 1 : 0;
    return new Copy(plant.file, statements.first(function), statements.end(function));
  }

  private static boolean covers(Clone clone, Copy function) {
    for (Copy copy : clone.copies()) {
      int from = Math.max(copy.firstToken(), function.firstToken());
      int to = Math.min(copy.endToken(), function.endToken());
      if (copy.file() == function.file() && 4 * (to - from) >= 3 * function.tokens()) {
        return true;
      }
    }
    return false;
  }
}
