package refrain.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refrain.clones.Kind;
import refrain.text.BadInput;
import refrain.text.Text;

class SettingsTest {
  private static final Path FOLDER = Path.of("/project");

  static Settings parse(String json) {
    return SettingsFile.parse(FOLDER.resolve(SettingsFile.NAME), Text.of(json));
  }

  private static String refusal(String json) {
    return assertThrows(BadInput.class, () -> parse(json)).getMessage();
  }

  /** Later releases must read this file as it is. */
  @Test
  void aFileOfVersionOneIsRead() {
    Settings settings =
        parse(
            """
            // Comments and trailing commas are fine.
            {
              "$schema": "refrain.schema.json", "version": 1,
              "minTokens": 70, "minLines": 6, "minCopies": 3, "kinds": ["exact", "near",],
              "exclude": ["vendor/**"], /* none yet */ "includeGenerated": true,
              "includeBinary": false, "maxFileSize": "1.5 MB",
              "format": ["sarif"], "output": ["out/r\\u00e9.sarif"], "maxPercent": 2.5,
              "baseline": "accepted.txt", "since": "origin/main", "failOnDiverged": true,
              "workspaceDiagnostics": true, "severity": {"exact": "error"},
              "codeLens": false, "workspaceSymbols": true,
            }
            """);
    assertEquals(Set.of(Kind.EXACT, Kind.NEAR), settings.criteria().kinds());
    assertEquals(70, settings.criteria().minTokens(Kind.NEAR));
    assertEquals(OptionalInt.of(6), settings.criteria().minLines());
    assertEquals(3, settings.criteria().minCopies());
    assertEquals(1_572_864, settings.selection().maxFileBytes());
    assertEquals(List.of("sarif"), settings.formats());
    assertEquals(List.of(FOLDER.resolve("out/ré.sarif")), settings.outputs());
    assertEquals(FOLDER.resolve("accepted.txt"), settings.baseline());
    assertEquals(2.5, settings.maxPercent().getAsDouble());
    assertEquals("origin/main", settings.since());
    assertEquals(Severity.ERROR, settings.severity("exact"));
    assertEquals(Severity.WARNING, settings.severity("forgotten-rename"));
    assertTrue(settings.selection().includeGenerated() && settings.failOnDiverged());
    assertTrue(
        settings.workspaceDiagnostics() && settings.workspaceSymbols() && !settings.codeLens());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "minToken": 5 | unknown setting 'minToken'; did you mean 'minTokens'?
          "min-tokens": 5 | unknown setting 'min-tokens'; did you mean 'minTokens'?
          "minTokens": "50" | minTokens takes a whole number of at least 1, not '50'; did you mean 50, without quotes?
          "minTokens": 1e99 | minTokens takes a whole number of at least 1, not 1e99
          "minCopies": 1 | minCopies takes a whole number of at least 2, not 1
          "maxPercent": 101 | maxPercent takes a number from 0 to 100, not 101
          "kinds": ["exakt"] | unknown kind 'exakt' in kinds; did you mean 'exact'?
          "kinds": [] | kinds needs at least one kind
          "severity": {"run": "warn"} | unknown level 'warn' in severity; did you mean 'warning'?
          "exclude": ["a[b"] | in exclude, the pattern 'a[b' has a [ ] that is unclosed or unknown
          "exclude": ["src\\gen"] | a backslash in a string must be doubled; in a path, write /
          "future": 1, "version": 2 | version 2 of the settings needs a newer Refrain
          "since": main | expected text in double quotes, not 'main'
          "since": "main | a string lacks its closing quote
          "minLines": 5 "minTokens": 9 | expected ',' or '}', not '"'
          "minLines": 5, "minLines": 6 | 'minLines' is given twice
          /* "minLines": 5 | a comment lacks its closing */
          """)
  void aMistakeIsNamedWithItsLine(String member, String message) {
    assertEquals(
        FOLDER.resolve(".refrain.json") + ", line 3: " + message,
        refusal("{\r\n  // Ours\r  " + member + "\n}\n"));
  }

  @Test
  void inputPastALimitIsRefused(@TempDir Path folder) throws IOException {
    assertTrue(refusal("[".repeat(100_000)).endsWith("nested too deeply"));
    assertTrue(refusal("{\"maxFileSize\": \"1GB\"}").contains("up to 512MB"));
    assertTrue(refusal("{\"exclude\": \"" + "{a,b}".repeat(11) + "\"}").contains("too many"));
    assertTrue(refusal("{\"exclude\": \"" + "a".repeat(4097) + "\"}").contains("4,096"));
    Files.writeString(folder.resolve(SettingsFile.NAME), " ".repeat((1 << 20) + 1));
    BadInput large = assertThrows(BadInput.class, () -> SettingsFile.forFolder(folder));
    assertTrue(large.getMessage().endsWith("at most 1 MB"));
  }

  @Test
  void anEmptyFileAndNullsSayNothing() {
    assertEquals(Settings.NONE, parse("// Nothing yet\n"));
    assertEquals(Settings.NONE, parse("{\"minTokens\": null}"));
  }

  @Test
  void theStrongerSourceWinsKeyByKey() {
    Settings file =
        parse(
            """
            {"minTokens": 9, "minLines": 2, "format": "html", "output": "a.html",
             "severity": {"exact": "error", "run": "off"}}
            """);
    Settings editor = Settings.fromEditor("{\"severity\": {\"exact\": \"hint\"}}", FOLDER);
    Settings flags =
        Settings.NONE
            .withFlag("--min-tokens", List.of("30"), FOLDER)
            .withFlag("--format", List.of("json"), FOLDER);
    Settings all = file.overriddenBy(editor).overriddenBy(flags);
    assertEquals(30, all.criteria().minTokens(Kind.EXACT));
    assertEquals(2, all.criteria().minLines(Kind.EXACT));
    assertEquals(List.of(), all.outputs());
    assertEquals(
        List.of(Severity.HINT, Severity.OFF), List.of(all.severity("exact"), all.severity("run")));
  }

  @Test
  void theNearestFileHoldsButNoneAboveTheRepository(@TempDir Path top) throws IOException {
    Path source = Files.createDirectories(top.resolve("repository/module/src"));
    Files.createDirectory(top.resolve("repository/.git"));
    Files.writeString(top.resolve(SettingsFile.NAME), "{\"since\": \"outside\"}");
    assertEquals(Settings.NONE, SettingsFile.forFolder(source));
    Files.writeString(top.resolve("repository/.refrain.json"), "{\"since\": \"top\"}");
    Files.writeString(source.resolveSibling(SettingsFile.NAME), "{\"since\": \"module\"}");
    assertEquals("module", SettingsFile.forFolder(source).since());
    List<Path> apart = List.of(source, top.resolve("repository/other"));
    assertEquals("top", SettingsFile.forPaths(apart, top).since());
  }
}
