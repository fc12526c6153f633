package refrain.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.cli.Methods.PARSE;
import static refrain.cli.Methods.RETRY;
import static refrain.cli.Methods.SEARCH;
import static refrain.cli.Methods.TOTAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refrain.cli.Project.Result;

class SinceTest {
  private Project scratch;
  private Project project;

  @BeforeEach
  void commitOneClone(@TempDir Path folder) throws Exception {
    scratch = new Project(folder);
    project = scratch.in("repository");
    project.init();
    project.writeClass("Cart.java", TOTAL, SEARCH);
    project.writeClass("Order.java", RETRY, TOTAL);
    project.commit();
    project.git("checkout", "-q", "-b", "topic");
  }

  @Test
  void aFailureLeadsWithTheNewCopyAndItsSourceAndOnlyCountsTheOld() throws Exception {
    project.writeClass("Api.java", Methods.renamed(SEARCH, "key", "wanted"));
    project.commit();
    Result result = project.check("--since", "main");
    assertEquals(1, result.code());
    String start =
        """
        new renamed clone: 2 copies of 14 lines, 14 removable
          new   Api.java:2:3 to line 15  key -> wanted
          from  Cart.java:20:3 to line 33
        """;
    assertTrue(result.out().startsWith(start), result.out());
    assertTrue(result.out().contains("2 clones in 3 files"), result.out());
    assertTrue(result.out().endsWith("Failed --since: 1 new clone since main.\n"), result.out());
    assertFalse(result.out().contains("Order.java"), result.out());
  }

  @Test
  void aNewCopyIsDescribedAgainstTheOldOneMostLikeIt() throws Exception {
    String renamed = Methods.renamed(TOTAL, "sum", "due", "count", "n");
    project.writeClass("Order.java", RETRY, renamed);
    project.writeClass("Api.java", Methods.renamed(renamed, "limit", "most"));
    String report = project.check("--since", "main").out();
    assertTrue(
        report.contains("new   Api.java:2:3 to line 18  limit -> most\n  from  Order.java"),
        report);
  }

  @Test
  void bracketsThatLiftAnOldCloneOverTheThresholdAreNotNewToEitherGate() throws Exception {
    project.writeClass("One.java", SEARCH);
    project.writeClass("Two.java", SEARCH);
    String[] scope = {"One.java", "Two.java", "--format=json"};
    int tokens = Project.at(project.check(scope).json(), "clones.0.tokens").getAsInt();
    project.write(".refrain.json", "{\"minTokens\": " + (tokens + 1) + "}");
    assertEquals(0, Project.at(project.check(scope).json(), "summary.clones").getAsInt());
    project.check("--baseline=accepted.json", "--update-baseline");
    project.commit();

    for (String name : List.of("One.java", "Two.java")) {
      project.edit(name, text -> withBrackets(text) + "class Rest" + name.charAt(0) + " {}");
    }
    assertEquals(1, Project.at(project.check(scope).json(), "summary.clones").getAsInt());
    assertEquals(0, project.check("--since=HEAD").code());
    assertEquals(0, project.check("--baseline=accepted.json").code());
    project.write("Three.java", project.read("Two.java"));
    assertEquals(1, project.check("--since=HEAD").code());
    assertEquals(1, project.check("--baseline=accepted.json").code());
  }

  @Test
  void aFormatterThatMakesTwoCopiesAlikeAddsNoClone() throws Exception {
    project.writeClass("One.java", SEARCH);
    project.writeClass("Two.java", withBrackets(SEARCH));
    String[] scope = {"One.java", "Two.java", "--format=json", "--since=HEAD"};
    project.commit();
    assertEquals(0, Project.at(project.check(scope).json(), "summary.clones").getAsInt());

    project.edit("One.java", SinceTest::withBrackets);
    assertEquals(1, Project.at(project.check(scope).json(), "summary.clones").getAsInt());
    assertEquals(0, project.check(scope).code());
  }

  private static String withBrackets(String code) {
    return code.replaceAll(" = (.*);", " = ($1);");
  }

  @Test
  void comparesWithTheMergeBaseAndNotWithTheRefItself() throws Exception {
    project.git("checkout", "-q", "main");
    project.delete("Order.java");
    project.writeClass("Api.java", SEARCH);
    project.commit();
    project.git("checkout", "-q", "topic");
    assertEquals(0, project.check("--since", "main").code());
    project.writeClass("Api.java", SEARCH);
    assertEquals(1, project.check("--since", "main").code());
  }

  @Test
  void leavesTheCheckoutAndTheIndexAlone() throws Exception {
    project.writeClass("Cart.java", TOTAL, SEARCH, RETRY);
    project.write("Order.java", project.read("Order.java"));
    byte[] index = Files.readAllBytes(project.folder().resolve(".git/index"));
    assertEquals(1, project.check("--since", "main").code());
    assertArrayEquals(index, Files.readAllBytes(project.folder().resolve(".git/index")));
    assertEquals(" M Cart.java\n", project.git("status", "--short"));
  }

  @Test
  void oddPathsAreFoundInTheOldCommit() throws Exception {
    String odd = "-x/a \"b\" é\t#%.java";
    project.writeClass(odd, TOTAL);
    project.commit();
    project.edit(odd, text -> "class Top {}\n" + text);
    assertEquals(0, project.check("--since", "HEAD", "--", "-x", "Cart.java").code());
    assertEquals(1, project.check("--since", "main", "--", "-x", "Cart.java").code());
  }

  @Test
  void worksThroughALinkToTheRepository() throws Exception {
    Files.createSymbolicLink(scratch.folder().resolve("link"), project.folder());
    project.edit("Cart.java", text -> "class Top {}\n" + text);
    assertEquals(0, scratch.check("link", "--since", "main").code());
    project.writeClass("Api.java", SEARCH);
    assertEquals(1, scratch.check("link", "--since", "main").code());
  }

  @Test
  void theOldClonesOfASubmoduleAreOld() throws Exception {
    Project library = scratch.in("library");
    library.init();
    library.writeClass("One.java", PARSE);
    library.writeClass("Two.java", PARSE);
    library.commit();
    project.git("-c", "protocol.file.allow=always", "submodule", "-q", "add", "../library", "lib");
    project.commit();
    assertEquals(0, project.check("--since", "HEAD").code());
    project.writeClass("lib/Three.java", PARSE);
    assertEquals(1, project.check("--since", "HEAD").code());
  }

  @Test
  void anUnknownRefIsRefused() {
    project.check("--since", "mian").assertRefused("unknown git ref 'mian'", "git fetch");
    project.check("--since", "HEAD:Cart.java").assertRefused("unknown git ref");
    project.check("--since", "").assertRefused("--since");
  }

  @Test
  void aRefIsNeverAnOption() throws Exception {
    project.check("--since=--output=leak").assertRefused("'--output=leak'");
    assertFalse(Files.exists(project.folder().resolve("leak")));
    project.git("update-ref", "refs/heads/-n", "HEAD");
    assertEquals(0, project.check("--since=-n").code());
  }

  @Test
  void aFolderWithoutARepositoryOrACommitIsRefused() throws Exception {
    Project loose = scratch.in("loose");
    loose.writeClass("Cart.java", TOTAL);
    loose.check("--since", "main").assertRefused("needs a git repository", "--baseline");
    project.check(".", "../loose", "--since", "main").assertRefused("outside the git repository");
    loose.init();
    loose.check("--since", "main").assertRefused("no commit yet");
  }

  @Test
  void aShallowCloneWithoutTheMergeBaseIsRefused() throws Exception {
    project.writeClass("Api.java", PARSE);
    project.commit();
    String url = project.folder().toUri().toString();
    scratch.git("clone", "-q", "--depth=1", "--no-single-branch", url, "shallow");
    Project shallow = scratch.in("shallow");
    shallow.check("--since", "origin/main").assertRefused("shallow", "git fetch --unshallow");
    shallow.check("--since", "HEAD~1").assertRefused("shallow", "git fetch --unshallow");
  }

  @Test
  void anUnrelatedRefIsRefused() throws Exception {
    project.git("checkout", "-q", "--orphan", "fresh");
    project.writeClass("Api.java", PARSE);
    project.commit();
    project.check("--since", "main").assertRefused("no merge base");
  }
}
