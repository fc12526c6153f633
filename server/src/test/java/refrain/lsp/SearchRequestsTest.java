package refrain.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.lsp.FakeEditor.MODERN;
import static refrain.lsp.FakeEditor.WATCHES;
import static refrain.lsp.FakeEditor.position;
import static refrain.lsp.FakeEditor.write;
import static refrain.lsp.Wire.at;
import static refrain.lsp.Wire.each;
import static refrain.lsp.Wire.json;
import static refrain.lsp.Wire.text;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchRequestsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() {
    write(folder, "Cart.java", Code.inClass(Code.TOTAL));
    write(folder, "notes.txt", "😀 Tax rates\nare in the table of rates\n");
  }

  @Test
  void findSeesUnsavedTextAndTheDiskInEveryMode() throws IOException {
    try (var editor = FakeEditor.in(folder, WATCHES, "{}")) {
      JsonElement rates = find(editor, "{pattern: rates, limit: 1}");
      assertEquals("2", text(rates, "total"));
      assertEquals(
          json(
              "[{uri: '"
                  + editor.uri("notes.txt")
                  + "', preview: '😀 Tax rates', previewStart: 7,"
                  + " range: {start: {line: 0, character: 7}, end: {line: 0, character: 12}}}]"),
          at(rates, "matches"));
      Wire.await("the index", () -> at(editor.settle(), "searchReady").getAsBoolean());

      editor.open("Order.java", Code.inRecord(Code.RENAMED));
      assertEquals("3", total(editor, "{pattern: TAX, ignoreCase: true}"));
      assertEquals("1", total(editor, "{pattern: TAX, ignoreCase: true, wholeWord: true}"));
      assertEquals("1", total(editor, "{pattern: taxRate, exclude: 'Cart.*'}"));
      assertEquals("2", total(editor, "{pattern: 'long \\\\w+ =', mode: regex}"));
      assertEquals("2", total(editor, "{pattern: taxRete, mode: fuzzy}"));
      var snippet = Map.of("pattern", Code.TOTAL.replace("sum", "net"), "mode", "renamed");
      assertEquals(
          List.of("sum", "due"),
          each(at(editor.wire.ask("refrain/find", snippet), "matches"), "renames.net"));

      editor.close("Order.java");
      editor.write("notes.txt", "taxRate taxRate");
      assertEquals("3", total(editor, "{pattern: taxRate}"));
      for (String mistake :
          List.of("{}", "{pattern: ''}", "{pattern: '(', mode: regex}", "{pattern: a, mode: b}")) {
        assertTrue(editor.wire.refusal("refrain/find", json(mistake)).startsWith("-32602"));
      }
    }
  }

  @Test
  void symbolsAreOfferedOnlyByTheSetting() throws IOException {
    try (var editor = new FakeEditor(Wire.toThread(), folder)) {
      assertNull(at(editor.initialize(MODERN, "{}"), "capabilities.workspaceSymbolProvider"));
      var query = Map.of("query", "table");
      assertEquals(json("[]"), editor.wire.ask("workspace/symbol", query));
      editor.configure("{workspaceSymbols: true}");
      assertEquals(
          List.of("are in the table of rates"),
          each(editor.wire.ask("workspace/symbol", query), "name"));
      editor.settle();
      assertTrue(
          editor.wire.heard("client/registerCapability").toString().contains("workspace/symbol"));
    }
  }

  @Test
  void originCommonAndUniqueAnswerWithLocations() throws IOException {
    write(folder, "twin.txt", Files.readString(folder.resolve("notes.txt")));
    try (var editor = FakeEditor.in(folder, WATCHES, "{}")) {
      Wire wire = editor.wire;
      JsonElement origin = wire.ask("refrain/origin", Map.of("text", "😀😀" + Code.TOTAL));
      assertEquals(List.of("4"), each(at(origin, "pieces"), "start"));
      assertEquals(editor.uri("Cart.java"), text(origin, "pieces.0.source.uri"));
      var own = Map.of("text", Code.TOTAL, "uri", editor.uri("Cart.java"));
      assertEquals(1, at(wire.ask("refrain/origin", own), "newShare").getAsDouble());

      editor.open("draft.txt", "see the table of contents");
      var uris = List.of(editor.uri("draft.txt"), editor.uri("notes.txt"));
      assertEquals(
          " the table of ", text(wire.ask("refrain/common", Map.of("uris", uris)), "text"));
      assertTrue(wire.refusal("refrain/common", Map.of("uris", uris.get(0))).startsWith("-32602"));

      var inDraft = Map.of("uri", editor.uri("draft.txt"), "position", position(0, 8));
      assertEquals("table of c", text(wire.ask("refrain/unique", inDraft), "text"));
      var inTwin = Map.of("uri", editor.uri("twin.txt"), "position", position(1, 0));
      assertTrue(at(wire.ask("refrain/unique", inTwin), "text").isJsonNull());
    }
  }

  private static JsonElement find(FakeEditor editor, String params) {
    return editor.wire.ask("refrain/find", json(params));
  }

  private static String total(FakeEditor editor, String params) {
    return text(find(editor, params), "total");
  }
}
