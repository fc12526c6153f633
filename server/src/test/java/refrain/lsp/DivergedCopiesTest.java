package refrain.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.lsp.FakeEditor.MODERN;
import static refrain.lsp.FakeEditor.write;
import static refrain.lsp.Wire.at;
import static refrain.lsp.Wire.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A change made in one copy only, and the ways in which it reaches the other. */
class DivergedCopiesTest {
  private static final String FIX = "delay = Math.min(delay * 2, gateway.longestWait());";
  private static final String APPLY = "Apply this change to the other copies";
  private static final String LITERALS = "codeActionLiteralSupport: {}";
  private static final String SIBLING =
      Code.inRecord(Code.RETRY.replace("delay", "pause").replace("gateway", "bank"));
  private static final String FIXED_SIBLING =
      SIBLING.replace("pause *= 2;", "pause = Math.min(pause * 2, bank.longestWait());");

  @TempDir Path folder;

  @BeforeEach
  void writeCopies() {
    write(folder, "Pay.java", Code.inClass(Code.RETRY));
    write(folder, "Refund.java", SIBLING);
  }

  @Test
  void theEditIsMarkedUntilTheSiblingHasIt() throws IOException {
    try (var editor = fixed(MODERN)) {
      assertEquals(List.of("Pay.java:10 diverged"), diverged(editor));
      assertTrue(
          editor.diagnostics("Pay.java").toString().contains("in Refund.java:2 lacks this change"));
      JsonElement list = editor.wire.ask("refrain/clones", Map.of());
      assertEquals(editor.uri("Refund.java"), text(list, "diverged.0.siblings.0.uri"));
      JsonElement change = at(editor.action("Pay.java", 10, 0, APPLY), "edit.documentChanges.0");
      assertTrue(at(change, "textDocument.version").isJsonNull());
      assertEquals(FIXED_SIBLING, FakeEditor.edited(SIBLING, at(change, "edits")));

      editor.open("Refund.java");
      change = at(editor.action("Pay.java", 10, 0, APPLY), "edit.documentChanges.0");
      assertEquals("1", text(change, "textDocument.version"));
      editor.change("Refund.java", Map.of("text", FIXED_SIBLING));
      assertEquals(List.of("Pay.java:1 renamed", "Refund.java:1 renamed"), editor.marks());
    }
  }

  @Test
  void theBaseIsTheLastCommit() throws IOException {
    Repository repository = Repository.create(folder);
    repository.commitAll();
    write(folder, "Pay.java", Code.inClass(Code.RETRY.replace("delay *= 2;", FIX)));
    try (var editor = FakeEditor.in(folder, MODERN, "{}")) {
      editor.open("Pay.java");
      assertEquals(List.of("Pay.java:10 diverged"), diverged(editor));
      repository.commitAll();
      Wire.await("the commit", () -> diverged(editor).isEmpty());
    }
  }

  @Test
  void typingAStatementGivesOneRemarkAtMost() throws IOException {
    try (var editor = FakeEditor.in(folder, MODERN, "{kinds: [exact, renamed, near, run]}")) {
      editor.open("Pay.java");
      int at = editor.texts.get("Pay.java").indexOf("attempts++");
      for (char key : "if (failure.is(\"fatal\")) { break; } ".toCharArray()) {
        editor.edit("Pay.java", at, at++, String.valueOf(key));
        assertTrue(diverged(editor).size() <= 1, editor.texts.get("Pay.java"));
        assertFalse(editor.marks().toString().contains("forgotten"), editor.texts.get("Pay.java"));
      }
      assertEquals(List.of("Pay.java:11 diverged"), diverged(editor));
    }
  }

  @Test
  void aCommandFailsOnceTheSiblingHasChanged() throws IOException {
    try (var editor =
        fixed("{workspace: {applyEdit: true}, textDocument: {codeAction: {" + LITERALS + "}}}")) {
      JsonElement outdated = at(editor.action("Pay.java", 10, 0, APPLY), "command");
      editor.open("Refund.java", "\n" + SIBLING);
      assertTrue(editor.wire.refusal("workspace/executeCommand", outdated).startsWith("-32801"));
      assertEquals(List.of(), editor.wire.heard("workspace/applyEdit"));

      JsonElement current = at(editor.action("Pay.java", 10, 0, APPLY), "command");
      editor.wire.ask("workspace/executeCommand", current);
      JsonObject changes =
          at(editor.wire.heard("workspace/applyEdit").get(0), "edit.changes").getAsJsonObject();
      assertEquals(
          "\n" + FIXED_SIBLING,
          FakeEditor.edited("\n" + SIBLING, changes.get(editor.uri("Refund.java"))));
    }
  }

  @Test
  void resolvingGivesNoEditOnceTheSiblingHasChangedEvenWithoutAnEvent() throws IOException {
    try (var editor =
        fixed(
            "{textDocument: {codeAction: {dataSupport: true, resolveSupport: {properties: [edit]}, "
                + LITERALS
                + "}}, workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}}")) {
      JsonElement action = editor.action("Pay.java", 10, 0, APPLY);
      assertNull(at(action, "edit"));
      JsonObject changes =
          at(editor.wire.ask("codeAction/resolve", action), "edit.changes").getAsJsonObject();
      assertEquals(
          FIXED_SIBLING, FakeEditor.edited(SIBLING, changes.get(editor.uri("Refund.java"))));

      write(folder, "Refund.java", "\n" + SIBLING);
      assertNull(at(editor.wire.ask("codeAction/resolve", action), "edit"));
      assertTrue(editor.alerts().get(0).contains("the code has changed"));
      assertFalse(editor.askAt("codeAction", "Pay.java", 10, 0).toString().contains(APPLY));
    }
  }

  private FakeEditor fixed(String capabilities) throws IOException {
    FakeEditor editor = FakeEditor.in(folder, capabilities, "{}");
    editor.open("Pay.java");
    editor.replace("Pay.java", "delay *= 2;", FIX);
    return editor;
  }

  private static List<String> diverged(FakeEditor editor) {
    return editor.marks().stream().filter(mark -> mark.endsWith("diverged")).toList();
  }
}
