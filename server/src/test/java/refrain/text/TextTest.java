package refrain.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  private static final String CODE = "größe = “5 €”\r\nprint(größe)\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void anEncodingIsToldFromTheBytes(String charset, boolean marked) {
    byte[] raw = ((marked ? "\uFEFF" : "") + CODE).getBytes(Charset.forName(charset));
    assertFalse(Text.isBinary(raw));
    assertEquals(CODE, Text.decode(raw).toString());
  }

  @Test
  void onePastedLegacyByteLeavesTheRestUtf8() {
    String bytes = new String("ü ö ".getBytes(UTF_8), ISO_8859_1) + "é";
    assertEquals("ü ö é", Text.decode(bytes.getBytes(ISO_8859_1)).toString());
  }

  @Test
  void aNulMakesAFileBinary() {
    assertTrue(Text.isBinary(new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0}));
    assertTrue(Text.isBinary("int a;\0 int b;".getBytes(UTF_8)));
  }

  @Property(tries = 500, seed = "1")
  void anyBytesDecodeToValidUtf8(@ForAll @Size(max = 24) byte[] raw) {
    Text text = Text.decode(raw);
    assertArrayEquals(text.utf8(), text.toString().getBytes(UTF_8));
  }

  @Provide
  Arbitrary<List<String>> characters() {
    return Arbitraries.of("a", "é", "値", "😀", "\n", "\r\n", "\rb", "\f").list().ofMaxSize(20);
  }

  @Property(tries = 300, seed = "2")
  void positionsCountUtf16UnitsAndEveryKindOfLineEnd(@ForAll("characters") List<String> parts) {
    Text text = Text.of(String.join("", parts));
    for (int count = 0; count <= parts.size(); count++) {
      String before = String.join("", parts.subList(0, count));
      String[] lines = before.split("\r\n|\r|\n", -1);
      var position = new Position(lines.length, lines[lines.length - 1].length() + 1);
      assertEquals(position, text.position(before.getBytes(UTF_8).length));
      assertEquals(before, text.slice(new Range(new Position(1, 1), position)));
    }
  }
}
