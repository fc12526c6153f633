package refrain.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.lsp.Wire.at;
import static refrain.lsp.Wire.json;
import static refrain.lsp.Wire.text;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real process, over its standard streams. */
class ProcessTest {
  @TempDir Path folder;

  @Test
  void aPastedCopyIsMarkedOnBothSidesUntilItIsDeleted() throws IOException {
    FakeEditor.write(folder, "Cart.java", Code.inClass(Code.TOTAL));
    FakeEditor.write(folder, "Order.java", Code.inRecord("\n\n"));
    try (var editor = new FakeEditor(Wire.toProcess(), folder)) {
      editor.initialize("{}", "{}");
      editor.open("Cart.java");
      editor.open("Order.java");
      assertEquals(List.of(), editor.marks());

      editor.replace("Order.java", "\n}", Code.RENAMED + "}");
      assertEquals(List.of("Cart.java:1 renamed", "Order.java:2 renamed"), editor.marks());
      JsonElement publication = editor.publications().get("Order.java");
      assertEquals("2", text(publication, "version"));
      JsonElement diagnostic = at(publication, "diagnostics.0");
      assertEquals("refrain", text(diagnostic, "source"));
      assertEquals("3", text(diagnostic, "severity"));
      assertEquals(
          "These 12 lines are also in Cart.java:2, renamed"
              + " (items → lines, coupon → voucher, sum → due).",
          text(diagnostic, "message"));
      assertEquals(
          json("{start: {line: 2, character: 2}, end: {line: 2, character: 48}}"),
          at(diagnostic, "range"));
      assertEquals(editor.uri("Cart.java"), text(diagnostic, "relatedInformation.0.location.uri"));
      assertEquals("12", text(diagnostic, "relatedInformation.0.location.range.end.line"));

      editor.replace("Order.java", Code.RENAMED, "");
      assertEquals(List.of(), editor.marks());
      assertEquals(List.of("textDocument/publishDiagnostics"), editor.wire.methodsHeard());

      assertTrue(editor.wire.ask("shutdown", Map.of()).isJsonNull());
      assertTrue(editor.wire.refusal("refrain/status", Map.of()).startsWith("-32600"));
      editor.wire.tell("exit", Map.of());
      assertEquals(0, editor.wire.awaitExit());
    }
  }

  @Test
  void itEndsWithItsEditorThoughItsInputStaysOpen() throws IOException {
    Wire parent = Wire.toProcess();
    try (Wire wire = Wire.toProcess()) {
      wire.ask("initialize", Map.of("processId", parent.process));
      parent.close();
      assertEquals(0, parent.awaitExit());
      assertEquals(1, wire.awaitExit());
    }
  }

  @Test
  void runningOutOfMemorySaysHowToAllowMoreAndTheServerGoesOn() throws IOException {
    String large = Code.inClass("int f() { return " + "a + b * ".repeat(100) + "1; }\n");
    for (int file = 0; file < 12; file++) {
      FakeEditor.write(folder, "large/F" + file + ".java", large.repeat(2000));
    }
    FakeEditor.write(folder, "A.java", Code.inClass(Code.TOTAL));
    try (var editor = new FakeEditor(Wire.toProcess("-Xmx32m"), folder)) {
      editor.initialize(FakeEditor.WATCHES, "{includeGenerated: true}");
      List<String> alerts = editor.alerts();
      assertTrue(alerts.toString().contains("-Xmx"), alerts.toString());
      editor.configure("{exclude: [large]}");
      assertEquals("1", text(editor.settle(), "files"));
    }
  }
}
