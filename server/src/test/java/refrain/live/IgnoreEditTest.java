package refrain.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import refrain.lexer.Languages;
import refrain.text.Position;
import refrain.text.Range;
import refrain.text.Text;
import refrain.workspace.SourceFile;

class IgnoreEditTest {
  @Test
  void theMarkersAreCommentsOfTheLanguage() {
    assertEquals(
        "def f():\n\t# refrain:ignore-start\n\tg()\n\t# refrain:ignore-end",
        ignored("a.py", "def f():\n\tg()", 2));
    assertEquals(
        "-- refrain:ignore-start\ng()\n-- refrain:ignore-end\n", ignored("a.lua", "g()\n", 1));
  }

  @Test
  void theyGoAroundAWholeMacroOrString() {
    String macro = "#define F \\\n  g(); \\\n  h();\n";
    assertEquals(
        "// refrain:ignore-start\n" + macro + "// refrain:ignore-end\n", ignored("a.c", macro, 2));
    String string = "f(`a\nb`); g(`c\nd`);\n";
    assertEquals(
        "// refrain:ignore-start\n" + string + "// refrain:ignore-end\n",
        ignored("a.js", string, 2));
  }

  @Test
  void thereAreNoneWhereACommentWouldBeText() {
    String page = "const a = (\n  <p>\n    <b>one</b>\n  </p>\n);\n";
    assertEquals(page, ignored("a.jsx", page, 3));
    assertEquals("<?php f(); ?>\n", ignored("a.php", "<?php f(); ?>\n", 1));
  }

  private static String ignored(String name, String code, int line) {
    Text text = Text.of(code);
    SourceFile file = SourceFile.of(Path.of(name), Languages.forFileName(name), text);
    Position place = new Position(line, 1);
    List<Replacement> edits = IgnoreEdit.around(new Range(place, place), file, text);
    Buffer buffer = new Buffer("file:///a", file.path(), 1, code);
    for (int last = edits.size() - 1; last >= 0; last--) {
      buffer = buffer.edited(edits.get(last).range(), edits.get(last).text());
    }
    return buffer.content();
  }
}
