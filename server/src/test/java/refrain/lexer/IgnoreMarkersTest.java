package refrain.lexer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnoreMarkersTest {
  @ParameterizedTest
  @CsvSource({
    "refrain:ignore-start, refrain:ignore-end",
    "jscpd:ignore-start, jscpd:ignore-end",
    "CPD-OFF, CPD-ON"
  })
  void leaveOutTheCodeBetweenThemInEveryLanguage(String start, String end) {
    for (Language language : Languages.all()) {
      String comment = language.lineComment();
      String source = "a;\n%s %s: why\nb;\n%s %s\nc;".formatted(comment, start, comment, end);
      assertEquals("a ;\n_ _\nc ;", Outline.of(language.name(), source), language.name());
    }
  }

  @Test
  void aStartWithoutAnEndReachesTheEndOfTheFile() {
    assertEquals("a ~;\n_ ~_\n_ ~_", Outline.of("go", "a /* CPD-OFF */\nb\nc"));
  }

  @Test
  void countOnlyInCommentsAndAsWholeWords() {
    Tokens tokens = Outline.lex("java", "a(\"refrain:ignore-file CPD-OFF\"); // CPD-OFFSET\nb;");
    assertEquals("a ( L ) ;\nb ;", Outline.of(tokens));
    assertFalse(tokens.ignoresFile());
  }

  @Test
  void theFileMarkerCountsInAnyComment() {
    assertTrue(Outline.lex("python", "a\n# refrain:ignore-file").ignoresFile());
    assertTrue(Outline.lex("vue", "<!-- refrain:ignore-file --><script>a</script>").ignoresFile());
    assertTrue(Outline.lex("tsx", "<a>{/* refrain:ignore-file */}</a>").ignoresFile());
  }
}
