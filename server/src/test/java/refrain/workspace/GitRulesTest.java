package refrain.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The walk against what git itself lists. */
class GitRulesTest {
  private static final List<String> FOLDERS = List.of("a", "b", "ab", "X", "a b", "é");
  private static final List<String> FILES =
      List.of("a.c", "b.c", "ab.h", "Y.C", "#x", "!y", "c ", "[a]", "é.c", "*", "-", "ba");
  private static final List<String> PIECES =
      List.of(
          "a",
          "b",
          "ab",
          "X",
          "a b",
          "é",
          "*",
          "*",
          "**",
          "?",
          ".c",
          "*.c",
          "[ab]",
          "[!a]",
          "[^b]",
          "[a-c]",
          "[[:upper:]]",
          "[]a]",
          "[a-]",
          "[",
          "\\[",
          "\\*",
          "\\#",
          "\\!",
          "#",
          "c\\ ",
          " ",
          "x",
          "y",
          "\\");

  private Tree tree;

  @BeforeEach
  void initialise(@TempDir Path top) throws Exception {
    tree = new Tree(top);
    tree.run("git", "init", "-q", "--template=");
  }

  static LongStream seeds() {
    return LongStream.range(0, 12);
  }

  /** Each seed tries twenty sets of rules side by side, since starting git takes the time. */
  @ParameterizedTest
  @MethodSource("seeds")
  void randomRulesChooseAsGitDoes(long seed) throws Exception {
    var random = new Random(seed);
    var all = new TreeSet<String>();
    for (int set = 0; set < 20; set++) {
      for (int i = 0; i < 30; i++) {
        String folder = set + "/" + folders(random);
        all.add(folder + pick(FILES, random));
        if (i % 10 == 0) {
          tree.write((i == 0 ? set + "/" : folder) + ".gitignore", rules(random));
        }
      }
    }
    tree.touch(all.toArray(String[]::new));
    tree.write(".git/info/exclude", "/" + pick(FOLDERS, random) + "\n*/b/" + pick(FILES, random));
    tree.write(".config/git/ignore", pick(FILES.subList(0, 4), random));
    tree.run("git", "config", "core.ignoreCase", String.valueOf(seed % 3 == 0));
    tree.run("git", "add", "-f", "1");

    Set<String> expected = listedByGit(tree);
    assertEquals(Set.of(), difference(expected, walked(tree)));
    Walker walker = tree.walker(Selection.DEFAULT);
    for (String name : all) {
      assertEquals(expected.contains(name), walker.admits(tree.top().resolve(name)), name);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--index-version=2", "--index-version=4", "--split-index"})
  void aTrackedFileIsReadAlthoughARuleCoversIt(String format) throws Exception {
    tree.touch("build/keep.c", "build/keep2.c", "build/out.c", "main.c");
    tree.write(".gitignore", "build/\n");
    tree.run("git", "add", "-f", "build/keep.c", "build/keep2.c");
    tree.run("git", "update-index", format);
    assertEquals(List.of("build/keep.c", "build/keep2.c", "main.c"), tree.read());
  }

  @Test
  void rulesAboveASubfolderHoldInIt() throws IOException {
    tree.touch("src/a.c", "src/gen/b.c", "src/c.tmp.c");
    tree.write(".gitignore", "\uFEFF/src/gen\r\n");
    tree.write(".git/info/exclude", "*.tmp.c");
    assertEquals(List.of("src/a.c"), tree.read("src"));
  }

  @Test
  void aRootIsReadEvenIfGitIgnoresIt() throws IOException {
    tree.touch("out/a.c", "out/node_modules/b.js", "c.c");
    tree.write(".gitignore", "out\n*.c\n");
    assertEquals(List.of("c.c", "out/a.c"), tree.read("out", "c.c"));
  }

  @Test
  void theUsersExcludesFileIsFoundThroughAnInclude() throws Exception {
    tree.touch("a.c", "b.c");
    tree.write(".gitconfig", "[include]\n  path = more.ini ; a comment\n");
    tree.write("more.ini", "[Core]\n\texcludesFile = \"~/my ignores\"\n");
    tree.write("my ignores", "b.c");
    assertEquals(List.of("a.c"), tree.read());
    assertEquals(listedByGit(tree), walked(tree));
  }

  @Test
  void aLinkedWorkTreeSharesTheRepositorysExcludes() throws Exception {
    tree.run(
        "git",
        "-c",
        "user.name=T",
        "-c",
        "user.email=t@localhost",
        "commit",
        "--allow-empty",
        "-qm.");
    tree.run("git", "worktree", "add", "-q", "linked");
    tree.touch("linked/a.c", "linked/b.c");
    tree.write(".git/info/exclude", "/b.c");
    assertEquals(List.of("linked/a.c"), tree.read("linked"));
  }

  @Test
  void aNestedRepositoryHasOnlyItsOwnRules() throws Exception {
    tree.touch("inner/a.c", "inner/b.c");
    tree.run("git", "init", "-q", "--template=", "inner");
    tree.write(".gitignore", "a.c");
    tree.write("inner/.gitignore", "b.c");
    assertEquals(List.of("inner/a.c"), tree.read());
  }

  @Test
  void aDamagedIndexIsNamedAndTheScanGoesOn() throws Exception {
    tree.touch("a.c", "b.c");
    tree.write(".gitignore", "b.c");
    tree.run("git", "add", "a.c");
    tree.write(
        ".git/index", Arrays.copyOf(Files.readAllBytes(tree.top().resolve(".git/index")), 30));
    assertEquals(List.of("a.c"), tree.read());
    assertTrue(
        tree.warnings().get(0).endsWith("index: the index is damaged"), tree.warnings().toString());
  }

  private static Set<String> listedByGit(Tree tree) throws Exception {
    return new TreeSet<>(
        List.of(tree.run("git", "ls-files", "-zco", "--exclude-standard").split("\0")));
  }

  private static Set<String> difference(Set<String> one, Set<String> other) {
    return Stream.concat(one.stream(), other.stream())
        .filter(name -> one.contains(name) != other.contains(name))
        .collect(Collectors.toSet());
  }

  private static Set<String> walked(Tree tree) {
    return tree.walker(Selection.DEFAULT).walk().files().stream()
        .map(file -> tree.name(file.path()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String folders(Random random) {
    return random
        .ints(random.nextInt(4), 0, FOLDERS.size())
        .mapToObj(i -> FOLDERS.get(i) + "/")
        .collect(Collectors.joining());
  }

  private static String rules(Random random) {
    var lines = new ArrayList<String>();
    for (int line = random.nextInt(6); line >= 0; line--) {
      var names = new ArrayList<String>();
      for (int name = random.nextInt(3); name >= 0; name--) {
        names.add(pick(PIECES, random) + (random.nextInt(3) == 0 ? pick(PIECES, random) : ""));
      }
      lines.add(
          pick(List.of("", "", "", "!", "/", "!/"), random)
              + String.join("/", names)
              + pick(List.of("", "", "", "/"), random));
    }
    return String.join(random.nextInt(4) == 0 ? "\r\n" : "\n", lines);
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
