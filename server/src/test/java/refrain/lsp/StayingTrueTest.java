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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The findings follow the disk, the settings and the folders. */
class StayingTrueTest {
  private static final String ALL_FILES = "{workspaceDiagnostics: true}";
  private static final List<String> BOTH = List.of("Cart.java:1 renamed", "a/Order.java:1 renamed");

  @TempDir Path top;
  private Path folder;

  @BeforeEach
  void writeCopies() {
    folder = top.resolve("shop");
    write(folder, "Cart.java", Code.inClass(Code.TOTAL));
    write(folder, "a/Order.java", Code.inRecord(Code.RENAMED));
  }

  @Test
  void aBufferWinsOverTheDiskUntilItIsClosed() throws IOException {
    try (var editor = FakeEditor.in(folder, WATCHES, ALL_FILES)) {
      assertEquals(BOTH, editor.marks());
      editor.open("a/Order.java", "");
      editor.write("a/Order.java", "\n" + Code.inRecord(Code.RENAMED));
      assertEquals(List.of(), editor.marks());
      editor.close("a/Order.java");
      assertEquals(List.of("Cart.java:1 renamed", "a/Order.java:2 renamed"), editor.marks());
    }
  }

  @Test
  void oneEventForAFolderIsEnough() throws IOException {
    try (var editor = FakeEditor.in(folder, WATCHES, ALL_FILES)) {
      editor.settle();
      Files.move(folder.resolve("a"), folder.resolve("b"));
      editor.report("a", "b");
      assertEquals(List.of("Cart.java:1 renamed", "b/Order.java:1 renamed"), editor.marks());
    }
  }

  @Test
  void itWatchesTheDiskForAClientThatCannot() throws IOException {
    Repository.create(top);
    try (var editor = FakeEditor.in(folder, "{}", ALL_FILES)) {
      assertEquals(BOTH, editor.marks());
      Files.move(folder.resolve("a"), folder.resolve("b"));
      awaitMarks(editor, "Cart.java:1 renamed", "b/Order.java:1 renamed");
      Files.delete(folder.resolve("b/Order.java"));
      awaitMarks(editor);
      write(folder, "b/c/d/Order.java", Code.inRecord(Code.RENAMED));
      awaitMarks(editor, "Cart.java:1 renamed", "b/c/d/Order.java:1 renamed");
      write(top, ".gitignore", "d/\n");
      awaitMarks(editor);
      Files.delete(top.resolve(".gitignore"));
      awaitMarks(editor, "Cart.java:1 renamed", "b/c/d/Order.java:1 renamed");
      write(top, ".refrain.json", "{\"minTokens\": 500}");
      awaitMarks(editor);
    }
  }

  @Test
  void aRepositoryThatIsMovedAwayAndBackIsFollowed() throws IOException {
    Repository.create(folder);
    try (var editor = FakeEditor.in(folder, "{}", ALL_FILES)) {
      assertEquals(BOTH, editor.marks());
      Files.move(folder, top.resolve("aside"));
      awaitMarks(editor);
      Files.move(top.resolve("aside"), folder);
      awaitMarks(editor, BOTH.toArray(String[]::new));
    }
  }

  @Test
  void aSkippedFileIsLoggedOnce() throws IOException {
    write(folder, "Blob.java", "\0");
    try (var editor = FakeEditor.in(folder, WATCHES, "{}")) {
      editor.settle();
      editor.write("Blob.java", "\0\0");
      editor.settle();
      assertEquals(
          List.of("skipped " + folder.toRealPath().resolve("Blob.java") + ": binary"),
          editor.wire.heard("window/logMessage").stream()
              .map(line -> text(line, "message"))
              .toList());
    }
  }

  @Test
  void aBranchSwitchOfManyFilesIsFollowed() throws IOException {
    Repository repository = Repository.create(folder);
    repository.commitAll();
    repository.git("checkout", "-q", "-b", "many");
    Files.delete(folder.resolve("a/Order.java"));
    for (int file = 0; file < 1200; file++) {
      write(folder, "many/" + file % 7 + "/F" + file + ".java", "class F" + file + " {}");
    }
    repository.commitAll();
    repository.git("checkout", "-q", "-");
    try (var editor = FakeEditor.in(folder, "{}", ALL_FILES)) {
      assertEquals(BOTH, editor.marks());
      repository.git("checkout", "-q", "many");
      Wire.await("every file", () -> text(editor.settle(), "files").equals("1201"));
      awaitMarks(editor);
      repository.git("checkout", "-q", "-");
      Wire.await("two files", () -> text(editor.settle(), "files").equals("2"));
      awaitMarks(editor, BOTH.toArray(String[]::new));
    }
  }

  @Test
  void theEditorWinsOverTheFileAndBrokenSettingsLeaveTheLastGoodOnes() throws IOException {
    write(folder, ".refrain.json", "{\"minTokens\": 500, \"workspaceDiagnostics\": true}");
    try (var editor = FakeEditor.in(folder, MODERN, "{minTokens: 40}")) {
      assertEquals(BOTH, editor.marks());
      editor.configure("{}");
      assertEquals(List.of(), editor.marks());
      editor.write(".refrain.json", "{\n\"minTokens\": oops}");
      editor.configure("{minTokens: -1}");
      assertEquals(List.of(), editor.marks());
      assertTrue(editor.alerts().get(0).contains(".refrain.json, line 2"), editor.alerts().get(0));
      assertTrue(editor.alerts().get(1).contains("minTokens"), editor.alerts().get(1));

      editor.wire.replies.put(
          "workspace/configuration", json("[{minTokens: 40, severity: {renamed: error}}]"));
      editor.wire.tell("workspace/didChangeConfiguration", Map.of());
      awaitMarks(editor, BOTH.toArray(String[]::new));
      assertEquals("1", text(editor.diagnostics("Cart.java"), "0.severity"));
      editor.configure("{minTokens: 40, severity: {renamed: off}}");
      assertEquals(List.of(), editor.marks());
      editor.configure("{minTokens: 40, exclude: [a]}");
      assertEquals("1", text(editor.settle(), "files"));
    }
  }

  @Test
  void foldersComeAndGo() throws IOException {
    write(top, "other/Quote.java", "enum Quote { A;\n" + Code.TOTAL + "}");
    var other = List.of(Map.of("uri", top.resolve("other").toUri().toString()));
    try (var editor = FakeEditor.in(folder, WATCHES, ALL_FILES)) {
      editor.wire.tell(
          "workspace/didChangeWorkspaceFolders", Map.of("event", Map.of("added", other)));
      assertTrue(editor.marks().toString().contains("../other/Quote.java:1"));
      assertEquals("3", text(editor.wire.ask("refrain/find", json("{pattern: taxRate}")), "total"));
      editor.wire.tell(
          "workspace/didChangeWorkspaceFolders", Map.of("event", Map.of("removed", other)));
      assertEquals(BOTH, editor.marks());
      assertEquals("2", text(editor.wire.ask("refrain/find", json("{pattern: taxRate}")), "total"));
    }
  }

  @Test
  void aLoneFileIsComparedWithItself() throws IOException {
    try (var editor = new FakeEditor(Wire.toThread(), folder)) {
      editor.wire.ask("initialize", Map.of());
      editor.open("new/Both.java", Code.inClass(Code.TOTAL + "  int count;\n" + Code.RENAMED));
      assertEquals(List.of("new/Both.java:1 renamed", "new/Both.java:14 renamed"), editor.marks());
      assertTrue(text(editor.diagnostics("new/Both.java"), "0.message").contains("at line 15"));
    }
  }

  @Test
  void aFileIsNoCopyOfItselfUnderAnotherNameAndKeepsTheClientsSpelling() throws IOException {
    Path link = Files.createSymbolicLink(top.resolve("link"), folder);
    try (var editor = FakeEditor.in(link, WATCHES, "{}")) {
      String spelled = folder.toUri() + "%43art.java";
      editor.wire.tell(
          "textDocument/didOpen",
          Map.of("textDocument", Map.of("uri", spelled, "text", Code.inClass(Code.TOTAL))));
      assertEquals("2", text(editor.settle(), "files"));
      JsonElement publication = editor.wire.heard("textDocument/publishDiagnostics").get(0);
      assertEquals(spelled, text(publication, "uri"));
      assertEquals(
          List.of(editor.uri("a/Order.java")),
          each(at(publication, "diagnostics.0.relatedInformation"), "location.uri"));
    }
  }

  private static void awaitMarks(FakeEditor editor, String... marks) {
    Wire.await(List.of(marks).toString(), () -> editor.marks().equals(List.of(marks)));
  }
}
