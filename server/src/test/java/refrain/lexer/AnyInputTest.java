package refrain.lexer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any bytes, in any language, give tokens that keep the {@link Invariants}. */
class AnyInputTest {
  /** What opens, closes or separates something in some language. */
  private static final String[] PIECES =
      ("( ) [ ] { } < > </ /> <a> </a> , ; ;; : . = => -> | ? @ # $ \\ / % ' \" ` \"\"\" ${ #{ $( $$"
              + " /* */ // -- [[ ]] <<A <<<A A <?php ?> <script> </script> R\"( r#\" f\" #if #else"
              + " #endif 0 a é if else do end then case when in def class fn func import use export"
              + " const begin select from fi esac while \n \n \r \t \0 CPD-OFF")
          .split(" ", -1);

  @Property(tries = 300, seed = "1")
  void randomBytes(@ForAll byte[] bytes) {
    checkInEveryLanguage(bytes);
  }

  @Test
  void randomSyntax() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      checkInEveryLanguage(syntax(random, 30).getBytes(StandardCharsets.UTF_8));
    }
  }

  private static void checkInEveryLanguage(byte[] text) {
    for (Language language : Languages.all()) {
      Invariants.check(language.lex(text));
    }
  }

  private static String syntax(Random random, int mostPieces) {
    StringBuilder source = new StringBuilder();
    for (int i = random.nextInt(mostPieces); i >= 0; i--) {
      source.append(PIECES[random.nextInt(PIECES.length)]).append(random.nextBoolean() ? " " : "");
    }
    return source.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          java   ¦ {          ¦ ;}     ¦ 150001
          java   ¦ a(         ¦ )      ¦ 150002
          tsx    ¦ <a>{       ¦ }</a>  ¦ 450002
          tsx    ¦ `${        ¦ }`     ¦ 2
          ruby   ¦ §if a;§    ¦ § end§ ¦ 200002
          rust   ¦ §/* §      ¦ § */§  ¦ 0
          shell  ¦ "$(        ¦ )"     ¦ 2
          python ¦ [          ¦ ]      ¦ 100002
          """)
  void nesting50000Deep(String language, String open, String close, int count) {
    Tokens tokens = Outline.lex(language, open.repeat(50_000) + "b" + close.repeat(50_000));
    Invariants.check(tokens);
    assertEquals(count, tokens.count());
  }

  /** Each would take hours if every opener sought its end anew. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          java  ¦ /* a¶
          c     ¦ #if 0¶
          cpp   ¦ R"a(¶
          tsx   ¦ (<a>
          tsx   ¦ (/[
          tsx   ¦ "a"`${¶
          ruby  ¦ a <<B¶
          php   ¦ <<<A¶
          lua   ¦ [=[¶
          """)
  void aMegabyteOfWhatNeverCloses(String language, String opener) {
    Invariants.check(
        Outline.lex(language, opener.replace('¶', '\n').repeat(1_000_000 / opener.length())));
  }

  @Test
  void aLineOfFiveMegabytes() {
    Tokens tokens = Outline.lex("javascript", "total = total + next(); ".repeat(220_000));
    assertEquals(8 * 220_000, tokens.count());
    assertEquals(24 * 220_000, tokens.end(tokens.count() - 1).column());
  }
}
