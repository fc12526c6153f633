package refrain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.cli.Project.at;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refrain.stats.Figure;

class StatsCommandTest {
  private Project project;

  @BeforeEach
  void writeTwoCopies(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    project.writeClass("a/Cart.java", Methods.TOTAL);
    project.writeClass("b/Order.java", Methods.TOTAL);
    project.write("b/tool.py", "print(1)\n");
    project.write("b/app.min.js", "f()");
  }

  private Project.Result run(String words) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal = new Terminal(project.folder(), InputStream.nullInputStream(), out, err);
    int code = Main.run(terminal, words.split(" ", -1));
    return new Project.Result(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void jsonAgreesWithCheckAndHasThePromisedKeys() {
    JsonObject stats = run("stats --format json").json();
    JsonObject check = run("check --format json").json();
    for (String key : List.of("files", "lines", "tokens", "duplicatedLines", "removableLines")) {
      assertEquals(at(check, "summary." + key), at(stats, "summary." + key), key);
    }
    assertEquals(check.get("skipped"), stats.get("skipped"));
    assertEquals("java", at(stats, "languages.0.language").getAsString());
    assertEquals(0.5, at(stats, "languages.0.newShare").getAsDouble());
    assertEquals("b", at(stats, "folders.0.path").getAsString());
    assertEquals("b/Order.java", at(stats, "longestRepeat.places.1.path").getAsString());
    assertEquals(19, at(stats, "longestRepeat.places.1.endLine").getAsInt());
    assertEquals("a/Cart.java", at(stats, "pairs.0.first").getAsString());
    assertEquals(at(check, "summary.removableLines"), at(stats, "pairs.0.sharedLines"));
  }

  @Test
  void textHasBarsAndExplainsEachFigure() throws IOException {
    project.write("c\033[31m/x.py", "y = 2\n");
    String text = run("stats").out();
    assertTrue(text.contains("██████████▓▓▓▓▓▓▓▓▓▓  java\n"), text);
    assertTrue(text.contains("1 skipped: 1 minified"), text);
    assertFalse(text.contains("\033"), text);
    for (Figure figure : Figure.values()) {
      assertTrue(text.contains(figure.label()) && text.contains(figure.explanation()), text);
    }
  }

  @Test
  void settingsHoldButTheirFormatIsForCheck() throws IOException {
    project.write(".refrain.json", "{\"exclude\": \"a\", \"format\": \"sarif\"}");
    assertTrue(run("stats").out().startsWith("2 files"));
  }

  @Test
  void anEmptyFileHasNoRepeat() throws IOException {
    project.write("empty/a.go", "");
    assertTrue(run("stats empty --format json").json().get("longestRepeat").isJsonNull());
    assertTrue(run("stats empty").out().contains("Longest repeat: none"));
  }

  @Test
  void mistakesAreRefused() throws IOException {
    project.in("nothing");
    run("stats nothing").assertRefused("nothing to scan");
    run("stats missing").assertRefused("missing", "no such file");
    run("stats --format html").assertRefused("--format", "html");
  }
}
