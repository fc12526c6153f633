package refrain.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.lsp.FakeEditor.MODERN;
import static refrain.lsp.FakeEditor.WATCHES;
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
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is offered inside a copy, to clients that can do more and less. */
class InsideACopyTest {
  @TempDir Path folder;

  @BeforeEach
  void writeCopies() {
    write(folder, "Cart.java", Code.inClass(Code.TOTAL));
    write(folder, "a (b)/Order.java", Code.inRecord(Code.RENAMED));
  }

  @Test
  void aHoverLinksTheOtherCopyWithItsRenamesAndAnExcerpt() throws IOException {
    write(folder, "a (b)/Order.java", Code.inRecord(Code.RENAMED.replace("0;", "0; // ```")));
    try (var editor = FakeEditor.in(folder, MODERN, "{}")) {
      editor.open("Cart.java");
      String hover = text(editor.askAt("hover", "Cart.java", 6, 3), "contents.value");
      String link = folder.toUri() + "a%20%28b%29/Order.java#L2";
      assertTrue(
          hover.startsWith(
              "**12 lines with 1 renamed copy**\n\n- [a (b)/Order.java:2]("
                  + link
                  + "): lines → items, voucher → coupon, due → sum\n\n````java\nlong total("),
          hover);
      assertTrue(hover.endsWith("\n}\n````"), hover);
      assertTrue(editor.askAt("hover", "Cart.java", 0, 3).isJsonNull());
    }
  }

  @Test
  void referencesAndLensesLeadToEveryCopy() throws IOException {
    write(folder, "Quote.java", "enum Quote { A;\n\n" + Code.TOTAL.replace("sum", "net") + "}");
    try (var editor = FakeEditor.in(folder, MODERN, "{}")) {
      editor.open("Cart.java");
      JsonElement references = editor.askAt("references", "Cart.java", 12, 2);
      assertEquals(
          List.of("Cart.java", "Quote.java", "a (b)/Order.java"),
          each(references, "uri").stream().map(editor::name).toList());
      assertEquals(List.of("12", "13", "12"), each(references, "range.end.line"));

      JsonElement lenses = editor.askAt("codeLens", "Cart.java", 0, 0);
      assertEquals(
          List.of("2 renamed copies, the next in Quote.java:3"), each(lenses, "command.title"));
      assertEquals("refrain.compareCopies", text(lenses, "0.command.command"));
      assertEquals(2, at(lenses, "0.command.arguments.1").getAsJsonArray().size());
      editor.configure("{codeLens: false}");
      assertEquals(json("[]"), editor.askAt("codeLens", "Cart.java", 0, 0));
    }
  }

  @Test
  void goingToACopyShowsItsDocument() throws IOException {
    try (var editor = FakeEditor.in(folder, MODERN, "{}")) {
      editor.open("Cart.java");
      JsonElement action = editor.action("Cart.java", 5, 8, "Go to the copy in Order.java:2");
      editor.wire.ask("workspace/executeCommand", at(action, "command"));
      JsonElement shown = editor.wire.heard("window/showDocument").get(0);
      assertEquals("a (b)/Order.java", editor.name(text(shown, "uri")));
      assertEquals("1", text(shown, "selection.start.line"));
    }
  }

  @Test
  void ignoringACopyKeepsTheLineEndsAndEndsTheFinding() throws IOException {
    try (var editor = FakeEditor.in(folder, MODERN, "{}")) {
      editor.open("Cart.java", Code.inClass(Code.TOTAL).replace("\n", "\r\n"));
      JsonElement change =
          at(editor.action("Cart.java", 5, 8, "Ignore this copy"), "edit.documentChanges.0");
      assertEquals("1", text(change, "textDocument.version"));
      String ignored = FakeEditor.edited(editor.texts.get("Cart.java"), at(change, "edits"));
      assertEquals(
          Code.inClass("  // refrain:ignore-start\n" + Code.TOTAL + "  // refrain:ignore-end\n")
              .replace("\n", "\r\n"),
          ignored);
      editor.change("Cart.java", Map.of("text", ignored));
      assertEquals(List.of(), editor.marks());
    }
  }

  @Test
  void aForgottenRenameIsAWarningWithAQuickFix() throws IOException {
    String renamed = Code.inRecord(Code.RENAMED);
    try (var editor = FakeEditor.in(folder, MODERN, "{}")) {
      editor.open("a (b)/Order.java", renamed.replace("round(due", "round(sum"));
      JsonElement warning =
          editor.diagnostics("a (b)/Order.java").asList().stream()
              .filter(each -> text(each, "code").equals("forgotten-rename"))
              .findFirst()
              .orElseThrow();
      assertEquals("2", text(warning, "severity"));
      assertEquals(json("{line: 11, character: 22}"), at(warning, "range.start"));
      assertEquals("11", text(warning, "relatedInformation.0.location.range.start.line"));
      JsonElement fix = editor.action("a (b)/Order.java", 11, 23, "Rename to 'due'");
      assertEquals(
          renamed,
          FakeEditor.edited(
              editor.texts.get("a (b)/Order.java"), at(fix, "edit.documentChanges.0.edits")));
    }
  }

  @Test
  void aNearCloneNamesTheLineThatDiffers() throws IOException {
    String longer = Code.TOTAL.replace("    if (coupon", "    audit.note(sum);\n    if (coupon");
    Files.delete(folder.resolve("a (b)/Order.java"));
    try (var editor = FakeEditor.in(folder, MODERN, "{kinds: [exact, renamed, near]}")) {
      editor.open("Quote.java", Code.inRecord(longer));
      assertEquals(List.of("Quote.java:1 near"), editor.marks());
      String message = text(editor.diagnostics("Quote.java"), "0.message");
      assertTrue(message.matches(".*Cart.java:2: \\d\\d% alike, differing at line 9."), message);
      JsonElement list = editor.wire.ask("refrain/clones", editor.document("Quote.java"));
      assertEquals("8", text(list, "clones.0.copies.1.differences.0.start.line"));
    }
  }

  @Test
  void aRunIsOneHint() throws IOException {
    String block =
        """
        Button NAME = new Button("NAME");
        NAME.setWidth(panel.width() / 4);
        if (!user.may(NAME)) { NAME.disable(); }
        panel.add(NAME);
        """;
    StringBuilder code = new StringBuilder("void build() {\n");
    Stream.of("open", "save", "quit").forEach(name -> code.append(block.replace("NAME", name)));
    try (var editor = FakeEditor.in(folder, MODERN, "{kinds: [run]}")) {
      editor.open("Menu.java", Code.inClass(code + "}\n"));
      assertEquals(List.of("Menu.java:2 run"), editor.marks());
      assertEquals("4", text(editor.diagnostics("Menu.java"), "0.severity"));
      String hover = text(editor.askAt("hover", "Menu.java", 12, 2), "contents.value");
      assertTrue(hover.startsWith("**4 lines, written 3 times in a row**"), hover);
    }
  }

  @Test
  void aPlainClientGetsPlainTextAndCommandsAndIsAskedNothing() throws IOException {
    try (var editor = FakeEditor.in(folder, "{}", "{}")) {
      editor.open("Cart.java");
      JsonElement hover = at(editor.askAt("hover", "Cart.java", 6, 3), "contents");
      assertEquals("plaintext", text(hover, "kind"));
      assertTrue(text(hover, "value").startsWith("12 lines with 1 renamed copy\n\n- a (b)/Order"));
      JsonElement actions = editor.askAt("codeAction", "Cart.java", 6, 3);
      assertEquals(List.of("refrain.showCopy"), each(actions, "command"));
      editor.wire.ask("workspace/executeCommand", at(actions, "0"));
      assertEquals(List.of("The copy is at a (b)/Order.java:2"), editor.alerts());
      assertEquals(
          List.of("textDocument/publishDiagnostics", "window/showMessage"),
          editor.wire.methodsHeard());
    }
  }

  @Test
  void clonesComeInPagesWithTheMostRemovableFirst() throws IOException {
    write(folder, "Pay.java", "enum Pay { A;\n" + Code.RETRY + "}");
    write(folder, "Refund.java", "interface Refund {\n" + Code.RETRY + "}");
    try (var editor = FakeEditor.in(folder, WATCHES, "{}")) {
      JsonElement all = editor.wire.ask("refrain/clones", Map.of());
      assertEquals(List.of("exact", "renamed"), each(at(all, "clones"), "kind"));
      assertEquals(List.of("15", "12"), each(at(all, "clones"), "removableLines"));
      assertEquals("due", text(all, "clones.1.copies.1.renames.sum"));

      JsonElement page = editor.wire.ask("refrain/clones", json("{offset: 1, limit: 5}"));
      assertEquals("2", text(page, "total"));
      assertEquals(json("[" + at(all, "clones.1") + "]"), at(page, "clones"));
      JsonElement own = editor.wire.ask("refrain/clones", editor.document("Cart.java"));
      assertEquals(at(page, "clones"), at(own, "clones"));

      editor.open("Pay.java", "");
      assertEquals("1", text(editor.wire.ask("refrain/clones", json("{limit: 0}")), "total"));
      assertEquals("4", text(editor.wire.ask("refrain/stats", Map.of()), "summary.files"));
    }
  }

  @Test
  void aScanReportsItsProgressAndItsEnd() throws IOException {
    try (var editor = FakeEditor.in(folder, MODERN, "{}")) {
      editor.open("Cart.java");
      Wire wire = editor.wire;
      Wire.await("the end", () -> wire.heard("$/progress").toString().contains("\"end\""));
      assertEquals("begin", text(wire.heard("$/progress").get(0), "value.kind"));
      editor.settle();
      List<JsonElement> states = wire.heard("refrain/statusChanged");
      assertEquals("false", text(states.get(0), "ready"));
      assertEquals("true", text(states.get(states.size() - 1), "ready"));
      assertTrue(wire.heard("refrain/clonesChanged").toString().contains(editor.uri("Cart.java")));
    }
  }
}
