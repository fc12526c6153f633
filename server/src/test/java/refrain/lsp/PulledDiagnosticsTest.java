package refrain.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.lsp.FakeEditor.write;
import static refrain.lsp.Wire.at;
import static refrain.lsp.Wire.each;
import static refrain.lsp.Wire.json;
import static refrain.lsp.Wire.text;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PulledDiagnosticsTest {
  private static final String PULLS =
      """
      {textDocument: {diagnostic: {}},
       workspace: {diagnostics: {refreshSupport: true},
                   didChangeWatchedFiles: {dynamicRegistration: true}}}""";

  @TempDir Path folder;

  @BeforeEach
  void writeCopies() {
    write(folder, "Cart.java", Code.inClass(Code.TOTAL));
    write(folder, "Order.java", Code.inRecord(Code.RENAMED));
  }

  @Test
  void aPartnerIsRefreshedAndNothingIsPushed() throws IOException {
    try (var editor = FakeEditor.in(folder, PULLS, "{}")) {
      editor.open("Cart.java");
      editor.open("Order.java");
      JsonElement first = pull(editor, "none");
      assertEquals(List.of("renamed"), each(at(first, "items"), "code"));
      String id = text(first, "resultId");
      editor.replace("Order.java", "number", "serial");
      editor.settle();
      assertEquals("unchanged", text(pull(editor, id), "kind"));
      assertEquals(List.of(), editor.wire.heard("workspace/diagnostic/refresh"));

      editor.replace("Order.java", Code.RENAMED, "");
      editor.settle();
      assertEquals(1, editor.wire.heard("workspace/diagnostic/refresh").size());
      assertEquals(json("[]"), at(pull(editor, id), "items"));
      assertEquals(List.of(), editor.wire.heard("textDocument/publishDiagnostics"));
    }
  }

  @Test
  void theWorkspaceIsReportedByASettingAndClearedWithoutIt() throws IOException {
    try (var editor = FakeEditor.in(folder, PULLS, "{}")) {
      assertEquals(json("[]"), pullAll(editor, List.of()));
      editor.configure("{workspaceDiagnostics: true}");
      JsonElement reports = pullAll(editor, List.of());
      assertEquals(List.of("renamed", "renamed"), each(reports, "items.0.code"));
      List<Object> held = new ArrayList<>();
      for (JsonElement report : reports.getAsJsonArray()) {
        assertTrue(at(report, "version").isJsonNull());
        held.add(Map.of("uri", text(report, "uri"), "value", text(report, "resultId")));
      }
      assertEquals(List.of("unchanged", "unchanged"), each(pullAll(editor, held), "kind"));
      editor.configure("{}");
      assertEquals(List.of("[]", "[]"), each(pullAll(editor, held), "items"));
    }
  }

  @Test
  void anOpenDocumentThatIsNoLongerPulledStaysTrueThroughTheWorkspace() throws IOException {
    try (var editor = FakeEditor.in(folder, PULLS, "{}")) {
      editor.open("Cart.java");
      assertEquals(List.of("renamed"), each(pullAll(editor, List.of()), "items.0.code"));
      editor.write("Order.java", "");
      assertEquals(List.of("[]"), each(pullAll(editor, List.of()), "items"));
    }
  }

  private static JsonElement pull(FakeEditor editor, String previous) {
    return editor.wire.ask(
        "textDocument/diagnostic",
        Map.of("textDocument", editor.document("Cart.java"), "previousResultId", previous));
  }

  private static JsonElement pullAll(FakeEditor editor, List<Object> held) {
    return at(editor.wire.ask("workspace/diagnostic", Map.of("previousResultIds", held)), "items");
  }
}
