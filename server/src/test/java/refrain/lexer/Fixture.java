package refrain.lexer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * A language's resource {@code NAME.txt}: source code, a rule, and its expected {@link Outline}.
 */
record Fixture(String source, String outline) {
  static Fixture of(String language) {
    try (InputStream stream = Fixture.class.getResourceAsStream(language + ".txt")) {
      String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
      String[] halves = text.split("(?m)^--------\n", -1);
      return new Fixture(halves[0], halves[1].strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
