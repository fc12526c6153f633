package refrain.lsp;

import static refrain.lsp.Wire.at;
import static refrain.lsp.Wire.json;
import static refrain.lsp.Wire.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import refrain.text.Position;
import refrain.text.Range;
import refrain.text.Text;

/** An editor with one folder. Files go by their names in it, and lines count from 0. */
final class FakeEditor implements AutoCloseable {
  /** It reports changes on disk itself, so that a test decides when the server hears of them. */
  static final String WATCHES = "{workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}}";

  static final String MODERN =
      """
      {workspace: {didChangeWatchedFiles: {dynamicRegistration: true}, applyEdit: true,
                   workspaceEdit: {documentChanges: true}, codeLens: {refreshSupport: true},
                   configuration: true, symbol: {dynamicRegistration: true}},
       window: {workDoneProgress: true, showDocument: {support: true}},
       textDocument: {hover: {contentFormat: [markdown]}, codeAction: {codeActionLiteralSupport: {}}},
       experimental: {refrain: {compareCopies: true, notifications: true}}}""";

  final Wire wire;
  final Path folder;
  final Map<String, String> texts = new TreeMap<>();
  private final Map<String, Integer> versions = new HashMap<>();

  FakeEditor(Wire wire, Path folder) {
    this.wire = wire;
    this.folder = folder;
  }

  static FakeEditor in(Path folder, String capabilities, String settings) throws IOException {
    FakeEditor editor = new FakeEditor(Wire.toThread(), folder);
    editor.initialize(capabilities, settings);
    return editor;
  }

  static void write(Path folder, String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Map<String, Integer> position(int line, int character) {
    return Map.of("line", line, "character", character);
  }

  JsonElement initialize(String capabilities, String settings) {
    JsonElement result =
        wire.ask(
            "initialize",
            Map.of(
                "rootUri", folder.toUri().toString(),
                "capabilities", json(capabilities),
                "initializationOptions", json(settings)));
    wire.tell("initialized", Map.of());
    return result;
  }

  String uri(String name) {
    return folder.resolve(name).toUri().toString();
  }

  String name(String uri) {
    return folder.relativize(Uris.entry(uri)).toString();
  }

  Map<String, String> document(String name) {
    return Map.of("uri", uri(name));
  }

  void open(String name) throws IOException {
    open(name, Files.readString(folder.resolve(name)));
  }

  void open(String name, String text) {
    texts.put(name, text);
    versions.put(name, 1);
    wire.tell(
        "textDocument/didOpen",
        Map.of("textDocument", Map.of("uri", uri(name), "version", 1, "text", text)));
  }

  void close(String name) {
    texts.remove(name);
    wire.tell("textDocument/didClose", Map.of("textDocument", document(name)));
  }

  @Override
  public void close() throws IOException {
    wire.close();
  }

  /** Replaces the first occurrence of a text, by a ranged edit. */
  void replace(String name, String old, String replacement) {
    int start = texts.get(name).indexOf(old);
    if (start < 0) {
      throw new AssertionError(name + " lacks " + old);
    }
    edit(name, start, start + old.length(), replacement);
  }

  void edit(String name, int start, int end, String replacement) {
    String text = texts.get(name);
    texts.put(name, text.substring(0, start) + replacement + text.substring(end));
    var range =
        Map.of("start", endOf(text.substring(0, start)), "end", endOf(text.substring(0, end)));
    change(name, Map.of("range", range, "text", replacement));
  }

  void change(String name, Object change) {
    wire.tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri(name), "version", versions.merge(name, 1, Integer::sum)),
            "contentChanges",
            List.of(change)));
  }

  /** The text of a file after some of LSP's edits. */
  static String edited(String before, JsonElement edits) {
    Text text = Text.of(before);
    List<JsonElement> ordered = new ArrayList<>(edits.getAsJsonArray().asList());
    ordered.sort(Comparator.comparing(edit -> Params.of(edit).get("range").range().start()));
    StringBuilder after = new StringBuilder();
    Position done = new Position(1, 1);
    for (JsonElement edit : ordered) {
      Range range = Params.of(edit).get("range").range();
      after.append(text.slice(new Range(done, range.start()))).append(text(edit, "newText"));
      done = range.end();
    }
    return after + text.slice(new Range(done, new Position(Integer.MAX_VALUE, 1)));
  }

  void write(String name, String text) {
    write(folder, name, text);
    report(name);
  }

  /** Reports files as changed, whatever happened to them. */
  void report(String... names) {
    List<Object> events = new ArrayList<>();
    for (String name : names) {
      events.add(Map.of("uri", uri(name), "type", 2));
    }
    wire.tell("workspace/didChangeWatchedFiles", Map.of("changes", events));
  }

  void configure(String settings) {
    wire.tell("workspace/didChangeConfiguration", json("{settings: {refrain: " + settings + "}}"));
  }

  JsonElement settle() {
    Wire.await("ready", () -> at(wire.ask("refrain/status", Map.of()), "ready").getAsBoolean());
    return wire.ask("refrain/status", Map.of());
  }

  /** The last publication for each file, once the server is ready. */
  Map<String, JsonElement> publications() {
    settle();
    Map<String, JsonElement> latest = new TreeMap<>();
    for (JsonElement publication : wire.heard("textDocument/publishDiagnostics")) {
      latest.put(name(text(publication, "uri")), publication);
    }
    return latest;
  }

  JsonArray diagnostics(String name) {
    JsonElement publication = publications().get(name);
    return publication == null ? new JsonArray() : at(publication, "diagnostics").getAsJsonArray();
  }

  /** Each diagnostic on show, as its file, line and code. */
  List<String> marks() {
    List<String> marks = new ArrayList<>();
    publications()
        .forEach(
            (name, publication) -> {
              for (JsonElement each : at(publication, "diagnostics").getAsJsonArray()) {
                marks.add(name + ":" + text(each, "range.start.line") + " " + text(each, "code"));
              }
            });
    return marks;
  }

  /** The messages shown to the user so far. */
  List<String> alerts() {
    settle();
    return wire.heard("window/showMessage").stream().map(each -> text(each, "message")).toList();
  }

  JsonElement askAt(String method, String name, int line, int character) {
    var position = position(line, character);
    return wire.ask(
        "textDocument/" + method,
        Map.of(
            "textDocument", document(name),
            "position", position,
            "range", Map.of("start", position, "end", position)));
  }

  JsonElement action(String name, int line, int character, String title) {
    JsonElement actions = askAt("codeAction", name, line, character);
    return actions.getAsJsonArray().asList().stream()
        .filter(action -> text(action, "title").startsWith(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no '" + title + "' in " + actions));
  }

  private static Map<String, Integer> endOf(String prefix) {
    Text text = Text.of(prefix);
    return position(text.lineCount() - 1, text.line(text.lineCount()).length());
  }
}
