package refrain.lexer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every language against its {@link Fixture}. */
class FixtureTest {
  static List<String> languages() {
    return Languages.all().stream().map(Language::name).toList();
  }

  @ParameterizedTest
  @MethodSource("languages")
  void hasTheExpectedStatements(String language) {
    Fixture fixture = Fixture.of(language);
    assertEquals(fixture.outline(), Outline.of(language, fixture.source()));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void lineEndsChangeNoSymbolAndNoPlace(String language) {
    String source = Fixture.of(language).source();
    Tokens expected = Outline.lex(language, source);
    for (String text :
        List.of(source.replace("\n", "\r\n"), source.replace('\n', '\r'), source.strip())) {
      Tokens tokens = Outline.lex(language, text);
      assertArrayEquals(expected.symbols(), tokens.symbols());
      assertEquals(expected.lines(), tokens.lines());
      for (int token = 0; token < tokens.count(); token++) {
        assertEquals(expected.range(token, token + 1), tokens.range(token, token + 1));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("languages")
  void indentationAndCommentLinesChangeNoSymbol(String language) {
    String source = Fixture.of(language).source();
    Tokens tokens = Outline.lex(language, source);
    String[] lines = source.split("\n", -1);
    String comment = Languages.named(language).lineComment() + " it's a \"comment {\n\n";
    boolean hasMarkup = List.of("javascript", "tsx").contains(language);
    for (int token = 1; token < tokens.count(); token++) {
      int line = tokens.line(token) - 1;
      if (hasMarkup && lines[line].strip().startsWith("<")) {
        break; // What looks like a comment is text in JSX.
      }
      if (tokens.endLine(token - 1) <= line && !lines[line - 1].endsWith("\\")) {
        lines[line] = comment + lines[line];
      }
    }
    String changed = String.join("\n", lines).replaceAll("(?m)^( +)", "$1$1");
    assertEquals(Outline.of(tokens), Outline.of(language, changed));
  }

  /** Where a line end means nothing, any two tokens may be parted by any space. */
  @ParameterizedTest
  @ValueSource(strings = {"java", "cpp", "csharp", "dart", "lua", "rust", "sql"})
  void anySpaceBetweenTokensChangesNoSymbol(String language) {
    String source = Fixture.of(language).source();
    Tokens tokens = Outline.lex(language, source);
    String[] spaces = {" ", "\n", "\t\n  ", " " + Languages.named(language).lineComment() + "}\n"};
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      List<StringBuilder> lines = source.lines().map(StringBuilder::new).toList();
      for (int token = tokens.count() - 1; token >= 0; token--) {
        if (!tokens.isVirtual(token) && random.nextBoolean()) {
          lines
              .get(tokens.line(token) - 1)
              .insert(tokens.start(token).column() - 1, spaces[random.nextInt(spaces.length)]);
        }
      }
      String changed = String.join("\n", lines);
      assertArrayEquals(tokens.symbols(), Outline.lex(language, changed).symbols(), changed);
    }
  }

  @ParameterizedTest
  @MethodSource("languages")
  void everySnippetKeepsThePromises(String language) {
    String source = Fixture.of(language).source();
    for (int cut = 0; cut < source.length(); cut++) {
      Invariants.check(Outline.lex(language, source.substring(0, cut)));
      Invariants.check(Outline.lex(language, source.substring(cut)));
    }
  }
}
