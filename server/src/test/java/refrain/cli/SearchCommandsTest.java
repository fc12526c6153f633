package refrain.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.cli.Project.at;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refrain.cli.Project.Result;

/** {@code find}, {@code origin}, {@code common} and {@code unique}, as a user runs them. */
class SearchCommandsTest {
  private static final String SHARED = "the café opens at nine\nand closes at five";

  @TempDir Path folder;
  private Project project;
  private String input = "";

  @BeforeEach
  void writeFiles() throws IOException {
    project = new Project(folder);
    project.write("a.txt", "😀 one: " + SHARED + "!\n");
    Files.writeString(folder.resolve("b.txt"), "two;" + SHARED.replace("\n", "\r\n"), UTF_16);
    Files.writeString(folder.resolve("c.txt"), "The CAFÉ \033[2J cafés\r", ISO_8859_1);
    project.write("src/Sum.java", "class Sum {\n  int f(int a) { return a + a; }\n}\n");
    project.write("image.png", "café\0\1\2");
    project.write("empty.txt", "");
  }

  @Test
  void findPrintsAsGrepDoesInAnyEncoding() {
    assertEquals(
        new Result(
            0,
            """
            a.txt:1:13:😀 one: the café opens at nine
            b.txt:1:9:two;the café opens at nine
            c.txt:1:5:The CAFÉ ␛[2J cafés
            """,
            ""),
        run("find", "-iw", "café"));
    assertEquals(new Result(1, "", ""), run("find", "café", "src"));
    assertEquals(new Result(1, "0\n", ""), run("find", "--count", "--", "-tea"));
    assertEquals("2\n", run("find", "--count", "nine\nand").out());
    assertEquals(
        "1\n", run("find", "-c", "café", "--include", "*.txt", "--exclude", "[ab].*").out());
  }

  @Test
  void findHasEveryMode() {
    assertEquals("4\n", run("find", "-c", "--regex", "at (nine|five)").out());
    assertEquals("2\n", run("find", "-c", "--fuzzy", "2", "clsoes at").out());
    assertEquals(
        "src/Sum.java:2:18:  int f(int a) { return a + a; }  [x -> a]\n",
        run("find", "--renamed", "return x+x;").out());
    input = "nine\r\n\r\nSum\r\n";
    assertEquals("2\n", run("find", "-c", "-f", "-", "a.txt", "src").out());
    input = "return y\n  + y;\n";
    JsonObject json = run("find", "--renamed", "-f", "-", "--format", "json").json();
    assertEquals(1, at(json, "total").getAsInt());
    assertEquals(31, at(json, "matches.0.endColumn").getAsInt());
    assertEquals("a", at(json, "matches.0.renames.y").getAsString());
  }

  @Test
  void findReadsStandardInputAndSaysWhatItPassesOver() {
    input = "tea\r\nand a café\r\n";
    assertEquals(new Result(0, "-:2:7:and a café\n", ""), run("find", "café", "-", "src"));
    assertEquals(
        new Result(1, "", "refrain: warning: image.png is binary, and is not searched\n"),
        run("find", "café", "image.png"));
    assertTrue(run("find", "--renamed", "a + b", "a.txt").err().contains("reads only code"));
  }

  @Test
  void findPrintsLittleOfALongLine() throws IOException {
    project.write("long.txt", "é".repeat(5000) + "needle" + "x".repeat(5000));
    assertEquals(
        "long.txt:1:5001:" + "é".repeat(30) + "needle" + "x".repeat(54) + "\n",
        run("find", "needle").out());
  }

  @Test
  void findNamesWhatIsWrong() {
    run("find", "--regex", "(?<=a)b").assertRefused("no lookahead or lookbehind");
    run("find", "--regex", "a(?!b)").assertRefused("no lookahead or lookbehind");
    run("find", "--regex", "(a)\\1").assertRefused("no backreferences");
    run("find").assertRefused("needs a pattern");
    run("find", "").assertRefused("empty");
    run("find", "-f", "empty.txt").assertRefused("empty.txt is empty");
    run("find", "x", "nowhere").assertRefused("nowhere");
    run("find", "--regex", "a(b").assertRefused("regular expression", "missing closing )");
    run("find", "--regex", "((a{999}){999}){999}").assertRefused("too large");
    run("find", "--regex", "(".repeat(200) + ")".repeat(200)).assertRefused("nests");
    run("find", "--fuzzy", "3", "abc").assertRefused("less than the length");
    run("find", "--fuzzy", "1", "a".repeat(1001)).assertRefused("at most 1000");
    run("find", "--renamed", "// nothing").assertRefused("no code");
    run("find", "--renamed", "--regex", "a").assertRefused("only one");
  }

  @Test
  void originCountsInTheSnippetsOwnUnitsAndNeverCitesItsFile() {
    JsonObject json = run("origin", "b.txt", "--format", "json").json();
    assertEquals(1, at(json, "pieces").getAsJsonArray().size());
    assertEquals(4, at(json, "pieces.0.start").getAsInt());
    assertEquals(SHARED.length() + 1, at(json, "pieces.0.length").getAsInt());
    assertEquals("a.txt", at(json, "pieces.0.source.path").getAsString());
    assertEquals(9, at(json, "pieces.0.source.startColumn").getAsInt());
    input = "something else\n" + SHARED + "!\n";
    assertEquals(
        """
        lines     length  starts with                               source
        1             15  something else                            new
        2-3           43  the café opens at nine                    a.txt:1:9

          74% from a.txt:1:9 (1 piece)
        26% of 58 characters is new; 1 piece found in the workspace.
        """,
        run("origin", "-").out());
    assertTrue(run("origin", "-", "--min-length", "44").out().startsWith("100% of 58"));
    input = "// Twice.\nint twice(int n) {\n  return n + n;\n}\n";
    assertEquals(
        0, at(run("origin", "-", "--renamed", "--format=json").json(), "newShare").getAsDouble());
  }

  @Test
  void commonPrintsTheTextAndItsPlaces() {
    assertEquals(
        "2 files share 41 characters on 2 lines:\n  a.txt:1:9\n  b.txt:1:5\n\n" + SHARED + "\n",
        run("common", "a.txt", "c.txt", "b.txt", "--in", "2").out());
    JsonObject json = run("common", "a.txt", "b.txt", "c.txt", "--format", "json").json();
    assertEquals(" café", at(json, "text").getAsString());
    assertEquals(3, at(json, "places").getAsJsonArray().size());
  }

  @Test
  void uniquePrintsTheAnchorAloneOrSaysThatThereIsNone() {
    assertEquals(new Result(0, "five!\n", ""), run("unique", "a.txt:2:15"));
    Result none = run("unique", "b.txt:2:15");
    assertEquals(1, none.code());
    assertTrue(none.out().contains("a.txt:2:15"), none.out());
    assertTrue(at(run("unique", "b.txt:2:15", "--format", "json").json(), "text").isJsonNull());
  }

  @Test
  void theQuestionsNameWhatIsWrong() throws IOException {
    run("origin", "-").assertRefused("standard input is empty");
    run("origin", "image.png").assertRefused("image.png is binary");
    run("origin", "src").assertRefused("folder");
    run("origin", "a.txt", "--min-length", "0").assertRefused("--min-length");
    run("common", "a.txt").assertRefused("at least two");
    run("common", "a.txt", "./a.txt").assertRefused("the same");
    run("common", "a.txt", "empty.txt").assertRefused("empty.txt is empty");
    run("common", "a.txt", "image.png").assertRefused("binary");
    run("common", "a.txt", "b.txt", "--in", "3").assertRefused("from 2 to the 2");
    run("common", "a.txt", "b.txt", "--in", "1").assertRefused("--in");
    run("unique", "a.txt").assertRefused("FILE:LINE:COLUMN");
    run("unique", "gone.txt:1:1").assertRefused("gone.txt", "no such file");
    run("unique", "a.txt:0:1").assertRefused("start at 1");
    run("unique", "a.txt:1:2").assertRefused("middle of a character");
    run("unique", "a.txt:1:32").assertRefused("past the end of its line");
    run("unique", "a.txt:2:99").assertRefused("past the end of its line");
    run("unique", "a.txt:3:1").assertRefused("past the end of the file");
    run("unique", "b.txt:2:19").assertRefused("past the end of the file");
    try (var sparse = new RandomAccessFile(folder.resolve("huge.txt").toFile(), "rw")) {
      sparse.setLength(1L << 30);
    }
    run("origin", "huge.txt").assertRefused("at most 1 MB");
    run("common", "a.txt", "huge.txt").assertRefused("at most 64 MB");
    run("unique", "huge.txt:1:1").assertRefused("at most 32 MB");
  }

  private Result run(String... words) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int code = Main.run(new Terminal(folder, in, out, err), words);
    return new Result(code, out.toString(UTF_8), err.toString(UTF_8));
  }
}
