package refrain.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.lsp.FakeEditor.WATCHES;
import static refrain.lsp.FakeEditor.write;
import static refrain.lsp.Wire.at;
import static refrain.lsp.Wire.each;
import static refrain.lsp.Wire.json;
import static refrain.lsp.Wire.text;

import com.google.gson.JsonElement;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After any history of edits and file events, the server says what a fresh one and CI say. */
class RandomHistoryTest {
  /** What has diverged depends on the history itself, where there is no git. */
  private static final String SETTINGS =
      """
      {"workspaceDiagnostics": true, "kinds": ["exact", "renamed", "near", "run"],
       "minTokens": 25, "minLines": 3, "severity": {"diverged": "off"}}""";

  private static final List<String> FOLDERS = List.of("a", "a/deep", "b", "c é#%");
  private static final List<String> NAMES = List.of("sum", "item", "delay", "coupon", "gateway");
  private static final List<String> SCRAPS =
      List.of(
          "{", "}", "\"", "/*", "*/", "\r\n", "😀", "x", "count++;\n", "// refrain:ignore-start\n");
  private static final int ROUNDS = 3;
  private static final int STEPS = 200;

  @TempDir Path folder;
  private final Random random = new Random(20_260_401);

  @Test
  void theDiagnosticsEqualAFreshServersAndTheClonesThoseOfCheck() throws IOException {
    write(folder, ".refrain.json", SETTINGS);
    for (int file = 0; file < 8; file++) {
      write(folder, anyName(), anyText());
    }
    try (var editor = new FakeEditor(Wire.toProcess(), folder)) {
      editor.initialize(WATCHES, "{}");
      for (int round = 0; round < ROUNDS; round++) {
        for (int step = 0; step < STEPS; step++) {
          act(editor);
          if (random.nextInt(3) == 0) {
            editor.settle();
          }
        }
        try (var fresh = FakeEditor.in(folder, WATCHES, "{}")) {
          editor.texts.forEach(fresh::open);
          assertTrue(fresh.marks().size() > 3, "too few findings to tell");
          assertEquals(fresh.marks(), editor.marks());
          assertEquals(shown(fresh), shown(editor));
          assertEquals(found(fresh), found(editor));
        }
      }
      editor.texts.forEach(editor::write);
      assertEquals(checked(), listed(editor));
      assertEquals(List.of(), editor.alerts());
      assertEquals(List.of(), editor.wire.heard("window/logMessage"));
    }
  }

  private void act(FakeEditor editor) throws IOException {
    String name = anyName();
    Path path = folder.resolve(name);
    int choice = random.nextInt(100);
    if (choice < 55 && !editor.texts.isEmpty()) {
      edit(editor, any(List.copyOf(editor.texts.keySet())));
    } else if (choice < 68 && !editor.texts.containsKey(name)) {
      editor.open(name, Files.exists(path) ? Files.readString(path) : anyText());
    } else if (choice < 78 && editor.texts.containsKey(name)) {
      if (random.nextBoolean()) {
        editor.write(name, editor.texts.get(name));
      }
      editor.close(name);
    } else if (choice < 90) {
      editor.write(name, anyText());
    } else if (choice < 95) {
      Files.deleteIfExists(path);
      editor.report(name);
    } else if (choice < 98) {
      moveFolder(editor, any(List.of("a", "b")), any(List.of("a", "b", "a/deep")));
    } else {
      editor.write(".gitignore", any(List.of("", "deep/", "F1.java", "/b\n!F0.java")));
    }
  }

  private void edit(FakeEditor editor, String name) {
    String text = editor.texts.get(name);
    int start = boundary(text, random.nextInt(text.length() + 1));
    int lineStart = text.lastIndexOf('\n', start - 1) + 1;
    switch (random.nextInt(6)) {
      case 0 -> editor.edit(name, start, start, any(SCRAPS));
      case 1 ->
          editor.edit(
              name,
              lineStart,
              text.indexOf('\n', lineStart) < 0 ? lineStart : text.indexOf('\n', lineStart) + 1,
              "");
      case 2 -> editor.edit(name, start, boundary(text, start + random.nextInt(40)), "");
      case 3 -> editor.edit(name, lineStart, lineStart, anyMethod());
      case 4 -> editor.edit(name, lineStart, lineStart, "\n");
      default -> editor.edit(name, 0, text.length(), anyText());
    }
  }

  /** The nearest offset at or before this one that splits no pair. */
  private static int boundary(String text, int offset) {
    if (offset >= text.length()) {
      return text.length();
    }
    boolean splits =
        Character.isLowSurrogate(text.charAt(offset)) || text.startsWith("\r\n", offset - 1);
    return splits ? offset - 1 : offset;
  }

  /** Replaces one folder by another, with an event for each folder alone. */
  private void moveFolder(FakeEditor editor, String from, String to) throws IOException {
    if (!to.startsWith(from) && Files.exists(folder.resolve(from))) {
      if (Files.exists(folder.resolve(to))) {
        try (Stream<Path> below = Files.walk(folder.resolve(to))) {
          below.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
      }
      Files.createDirectories(folder.resolve(to).getParent());
      Files.move(folder.resolve(from), folder.resolve(to));
      editor.report(from, to);
    }
  }

  private String anyName() {
    return any(FOLDERS) + "/F" + random.nextInt(3) + ".java";
  }

  private String anyText() {
    return Code.inClass(anyMethod() + (random.nextBoolean() ? anyMethod() : ""));
  }

  private String anyMethod() {
    String method = any(List.of(Code.TOTAL, Code.RETRY));
    String name = any(NAMES);
    return switch (random.nextInt(5)) {
      case 0 -> method.replace(name, name + random.nextInt(2));
      case 1 -> method.replace(name, "other").replaceFirst("(?s)(.*)other", "$1" + name);
      case 2 -> method.replace("      }\n", "      }\n      log.note(" + name + ");\n");
      default -> method;
    };
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Map<String, JsonElement> shown(FakeEditor editor) {
    Map<String, JsonElement> shown = new TreeMap<>();
    editor.publications().forEach((name, each) -> shown.put(name, at(each, "diagnostics")));
    shown.values().removeIf(diagnostics -> diagnostics.getAsJsonArray().isEmpty());
    return shown;
  }

  private static JsonElement found(FakeEditor editor) {
    return editor.wire.ask("refrain/find", Map.of("pattern", "sum"));
  }

  /** Each copy as the id of its clone, its file and its first line. */
  private static List<String> listed(FakeEditor editor) {
    List<String> copies = new ArrayList<>();
    for (JsonElement clone :
        at(editor.wire.ask("refrain/clones", Map.of()), "clones").getAsJsonArray()) {
      for (JsonElement copy : at(clone, "copies").getAsJsonArray()) {
        int line = at(copy, "range.start.line").getAsInt() + 1;
        copies.add(text(clone, "id") + " " + editor.name(text(copy, "uri")) + ":" + line);
      }
    }
    List<String> perFile = new ArrayList<>();
    for (String name : editor.publications().keySet()) {
      JsonElement own = editor.wire.ask("refrain/clones", editor.document(name));
      each(at(own, "clones"), "id").forEach(id -> perFile.add(id + " " + name));
    }
    assertEquals(
        copies.stream().map(copy -> copy.replaceAll(":\\d+$", "")).distinct().sorted().toList(),
        perFile.stream().distinct().sorted().toList());
    return copies;
  }

  private List<String> checked() throws IOException {
    Process check =
        new ProcessBuilder(Wire.command(List.of(), "check", "--format", "json"))
            .directory(folder.toFile())
            .start();
    JsonElement report = json(new String(check.getInputStream().readAllBytes(), UTF_8));
    List<String> copies = new ArrayList<>();
    for (JsonElement clone : at(report, "clones").getAsJsonArray()) {
      for (JsonElement copy : at(clone, "copies").getAsJsonArray()) {
        copies.add(text(clone, "id") + " " + text(copy, "path") + ":" + text(copy, "startLine"));
      }
    }
    return copies;
  }
}
