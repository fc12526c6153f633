package refrain.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.lsp.FakeEditor.WATCHES;
import static refrain.lsp.FakeEditor.position;
import static refrain.lsp.FakeEditor.write;
import static refrain.lsp.Wire.json;
import static refrain.lsp.Wire.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the client sends, the server answers properly and goes on. */
class BadMessagesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeCopies() {
    write(folder, "Cart.java", Code.inClass(Code.TOTAL));
    write(folder, "Order.java", Code.inRecord(Code.RENAMED));
  }

  @Test
  void malformedMessagesGetErrors() throws IOException {
    try (var editor = new FakeEditor(Wire.toThread(), folder)) {
      Wire wire = editor.wire;
      assertEquals("-32002 send initialize first", wire.refusal("refrain/status", Map.of()));
      editor.initialize(WATCHES, "{}");
      wire.sendBody("{\"jsonrpc\": \"2.0\", \"id\": 900, \"method\": ");
      assertEquals("-32700", text(wire.response(900), "error.code"));
      for (String body : List.of("", "null", "[]", "7", "{}", "{\"id\": {}}", "[".repeat(90_000))) {
        wire.sendBody(body);
      }
      wire.sendBody(
          "{\"method\": \"x\", \"params\": " + "[".repeat(90_000) + "]".repeat(90_000) + "}");
      wire.sendBody("{\"jsonrpc\": \"2.0\", \"method\": \"$/cancelRequest\", \"params\": 3}");
      wire.sendBody("{\"jsonrpc\": \"2.0\", \"id\": 77, \"result\": null}");
      wire.sendBytes("Content-Length: many\r\n\r\n{}");
      assertEquals("2", text(editor.settle(), "files"));
      assertTrue(wire.response(0).has("error"));

      assertEquals("-32601 unknown method nothing", wire.refusal("nothing", Map.of()));
      assertEquals("-32600 initialize was sent twice", wire.refusal("initialize", Map.of()));
      assertEquals(
          "-32602 position.line must be a whole number",
          wire.refusal("textDocument/hover", List.of(1, 2)));
      assertEquals(
          "-32602 limit must be 0 or more", wire.refusal("refrain/clones", json("{limit: -1}")));
    }
  }

  @Test
  void aDocumentThatIsNoFileIsLeftAlone() throws IOException {
    try (var editor = FakeEditor.in(folder, WATCHES, "{}")) {
      var document = Map.of("uri", "untitled:Untitled-1", "text", Code.TOTAL);
      editor.wire.tell("textDocument/didOpen", Map.of("textDocument", document));
      var params = Map.of("textDocument", document, "position", position(1, 1));
      assertTrue(editor.wire.ask("textDocument/hover", params).isJsonNull());
      assertEquals("2", text(editor.settle(), "files"));
      assertTrue(editor.wire.heard("window/logMessage").toString().contains("is not a file"));
    }
  }

  @Test
  void afterAnEditOutsideItADocumentIsLeftOutUntilItsWholeTextComes() throws IOException {
    try (var editor = FakeEditor.in(folder, WATCHES, "{}")) {
      editor.open("Cart.java");
      editor.open("Order.java");
      var outside = Map.of("start", position(90, 0), "end", position(90, 0));
      editor.change("Order.java", Map.of("range", outside, "text", "x"));
      editor.replace("Order.java", "number", "serial");
      assertEquals(List.of(), editor.marks());
      assertEquals(1, editor.alerts().size());
      assertTrue(editor.alerts().get(0).contains("Order.java: an edit at line 91 is outside"));
      assertEquals("1", text(editor.wire.ask("refrain/find", json("{pattern: taxRate}")), "total"));

      editor.change("Order.java", Map.of("text", Code.inRecord(Code.RENAMED)));
      assertEquals(List.of("Cart.java:1 renamed", "Order.java:1 renamed"), editor.marks());
    }
  }

  @Test
  void anEditOverTheSizeLimitIsSkippedAndItsDocumentDistrusted() throws IOException {
    try (var editor = FakeEditor.in(folder, WATCHES, "{}")) {
      editor.open("Order.java");
      assertEquals(List.of("Order.java:1 renamed"), editor.marks());
      String head =
          "{\"method\":\"textDocument/didChange\",\"params\":{\"textDocument\":{\"uri\":\""
              + editor.uri("Order.java")
              + "\"},\"contentChanges\":[{\"text\":\"";
      editor.wire.sendBytes("Content-Length: " + (head.length() + (64 << 20)) + "\r\n\r\n" + head);
      for (int megabyte = 0; megabyte < 64; megabyte++) {
        editor.wire.sendBytes("x".repeat(1 << 20));
      }
      assertEquals(List.of(), editor.marks());
      assertTrue(editor.alerts().get(0).contains("over the limit of 64 MB"));
    }
  }

  @Test
  void aCancelledRequestIsAnsweredAsSuch() throws IOException {
    for (int file = 0; file < 300; file++) {
      write(folder, "F" + file + ".java", Code.inClass(Code.RETRY));
    }
    try (var editor = new FakeEditor(Wire.toThread(), folder)) {
      editor.wire.ask("initialize", Map.of("rootUri", editor.uri("")));
      // In one write, so that the second message is there long before the scan is over.
      String request = "{\"id\":900,\"method\":\"refrain/clones\"}";
      String cancel = "{\"method\":\"$/cancelRequest\",\"params\":{\"id\":900}}";
      editor.wire.sendBytes(Wire.framed(request) + Wire.framed(cancel));
      assertEquals("-32800", text(editor.wire.response(900), "error.code"));
      assertEquals("302", text(editor.settle(), "files"));
    }
  }
}
