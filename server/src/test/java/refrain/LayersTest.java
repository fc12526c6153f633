package refrain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages depend one way, as the architecture page says. */
class LayersTest {
  /** Each may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "suffix",
          "text",
          "lexer",
          "workspace",
          "clones",
          "settings",
          "search",
          "query",
          "stats",
          "drift",
          "gate",
          "report",
          "live",
          "lsp",
          "cli");

  private static final Pattern IMPORT =
      Pattern.compile("^import (?:static )?(?:refrain|org\\.eclipse)\\.(\\w+)", Pattern.MULTILINE);

  @Test
  void noPackageKnowsALaterOneAndOnlyLspKnowsTheProtocol() throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/refrain"))) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    List<String> breaches = new ArrayList<>();
    for (Path source : sources) {
      String own = source.getParent().getFileName().toString();
      Matcher imports = IMPORT.matcher(Files.readString(source));
      while (imports.find()) {
        if (!mayUse(own, imports.group(1))) {
          breaches.add(source + " uses " + imports.group(1));
        }
      }
    }

    assertFalse(sources.isEmpty());
    assertEquals(List.of(), breaches);
  }

  private static boolean mayUse(String user, String used) {
    return used.equals("lsp4j") ? user.equals("lsp") : ORDER.indexOf(used) <= ORDER.indexOf(user);
  }
}
