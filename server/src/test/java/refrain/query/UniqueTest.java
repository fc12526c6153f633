package refrain.query;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import refrain.search.Letters;
import refrain.search.Place;
import refrain.search.RandomWorkspace;
import refrain.text.Position;

class UniqueTest {
  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void equalsBruteForce(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Letters letters = new Letters(random);
    String shared = letters.text(250);
    try (var workspace =
        new RandomWorkspace(
            random,
            ".txt",
            () ->
                letters.text(30)
                    + (random.nextBoolean() ? shared : "")
                    + letters.exactly(random.nextInt(2)))) {
      for (int step = 0; step < 5; step++) {
        Map<Path, String> texts = workspace.texts();
        for (Map.Entry<Path, String> file : texts.entrySet()) {
          String text = file.getValue();
          if (!text.isEmpty()) {
            int start = text.offsetByCodePoints(0, random.nextInt((int) text.codePoints().count()));
            Position place = Letters.place(file.getKey(), text, start, start).range().start();
            assertEquals(
                bruteForce(texts, file.getKey(), start),
                Unique.of(workspace.corpus(), file.getKey(), place, () -> false));
          }
        }
        workspace.step();
      }
    }
  }

  private static PlacedText bruteForce(Map<Path, String> texts, Path path, int start) {
    String own = texts.get(path);
    String all = String.join("\0", texts.values());
    for (int end = start; end < own.length(); ) {
      end = own.offsetByCodePoints(end, 1);
      String anchor = own.substring(start, end);
      if (all.indexOf(anchor, all.indexOf(anchor) + 1) < 0) {
        return new PlacedText(anchor, List.of(Letters.place(path, own, start, end)));
      }
    }
    String rest = own.substring(start);
    List<Place> places = new ArrayList<>();
    texts.forEach(
        (file, text) -> {
          for (int at = text.indexOf(rest); at >= 0; at = text.indexOf(rest, at + rest.length())) {
            places.add(Letters.place(file, text, at, at + rest.length()));
          }
        });
    return new PlacedText(null, places.stream().limit(Unique.MAX_PLACES).toList());
  }
}
