package refrain.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import refrain.clones.Clone;
import refrain.clones.CloneSearch;
import refrain.clones.Criteria;
import refrain.clones.Kind;
import refrain.lexer.Languages;
import refrain.text.Text;
import refrain.workspace.SourceFile;

class StatisticsTest {
  private static final Criteria SMALL =
      new Criteria(Set.of(Kind.EXACT), OptionalInt.of(12), OptionalInt.of(2), 2);

  private static final List<String> STATEMENTS =
      List.of("if (a > b) { f(a); }\n", "while (c) { g(b + 1); }\n", "x = h(y) * 2; ", "k(z);\n");

  @Property(tries = 100, seed = "1")
  void thePairsAreTheBestOfAllPairs(@ForAll long seed) {
    List<SourceFile> files = randomFiles(new Random(seed));
    List<Clone> clones = CloneSearch.all(files, SMALL).clones();
    var all = new ArrayList<Integer>();
    for (int i = 0; i < files.size(); i++) {
      for (SourceFile other : files.subList(0, i)) {
        all.add(sharedLines(files.get(i), other, clones));
      }
    }
    List<FilePair> pairs = Statistics.of(files, clones).pairs();
    assertEquals(
        all.stream()
            .filter(lines -> lines > 0)
            .sorted(Comparator.reverseOrder())
            .limit(10)
            .toList(),
        pairs.stream().map(FilePair::sharedLines).toList());
    for (FilePair pair : pairs) {
      assertEquals(sharedLines(pair.first(), pair.second(), clones), pair.sharedLines());
    }
  }

  @Property(tries = 50, seed = "2")
  void languagesAndFoldersEachAddUpToTheTotal(@ForAll long seed) {
    List<SourceFile> files = randomFiles(new Random(seed));
    Statistics statistics = Statistics.of(files, CloneSearch.all(files, SMALL).clones());
    assertEquals(files.size(), statistics.total().files());
    for (List<? extends Group<?>> groups : List.of(statistics.languages(), statistics.folders())) {
      assertEquals(
          statistics.total(),
          groups.stream().map(Group::figures).reduce(Figures.ZERO, Figures::plus));
    }
  }

  @Test
  void aFolderWithMostOfTheCodeGivesWayToItsSubfolders() {
    var files = new ArrayList<SourceFile>();
    for (String name :
        List.of(
            "src/com/a/A", "src/com/b/x/B", "src/com/b/y/C", "src/D", "tools/t/E", "src/com/c/F")) {
      files.add(file(name + ".java", "f();\n"));
    }
    assertEquals(
        List.of("/w/src", "/w/src/com/a", "/w/src/com/b", "/w/src/com/c", "/w/tools/t"),
        Statistics.of(files, List.of()).folders().stream()
            .map(Group::key)
            .sorted()
            .map(Path::toString)
            .toList());
  }

  private static int sharedLines(SourceFile one, SourceFile other, List<Clone> clones) {
    return Math.min(linesWith(one, other, clones), linesWith(other, one, clones));
  }

  private static int linesWith(SourceFile file, SourceFile other, List<Clone> clones) {
    return (int)
        clones.stream()
            .filter(clone -> clone.copies().stream().anyMatch(copy -> copy.file().equals(other)))
            .flatMap(clone -> clone.copies().stream())
            .filter(copy -> copy.file().equals(file))
            .flatMapToInt(copy -> IntStream.rangeClosed(copy.startLine(), copy.endLine()))
            .distinct()
            .count();
  }

  private static List<SourceFile> randomFiles(Random random) {
    var files = new ArrayList<SourceFile>();
    for (int i = random.nextInt(12); i >= 0; i--) {
      var text = new StringBuilder();
      random
          .ints(random.nextInt(20), 0, STATEMENTS.size())
          .forEach(s -> text.append(STATEMENTS.get(s)));
      String folder = "d" + random.nextInt(2) + "/e".repeat(random.nextInt(3));
      files.add(file(folder + "/" + i + (random.nextBoolean() ? ".js" : ".ts"), text.toString()));
    }
    return files;
  }

  private static SourceFile file(String name, String text) {
    return SourceFile.of(Path.of("/w", name), Languages.forFileName(name), Text.of(text));
  }
}
