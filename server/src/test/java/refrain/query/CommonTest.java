package refrain.query;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import refrain.search.Letters;
import refrain.search.Place;
import refrain.search.RandomWorkspace;

class CommonTest {
  /** More distinct characters than a byte can number. */
  private static final String WIDE =
      new String(IntStream.range(0x4E00, 0x4F10).toArray(), 0, 0x110);

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void equalsBruteForce(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Letters letters = new Letters(random);
    String planted = letters.exactly(random.nextInt(random.nextBoolean() ? 50 : 300));
    try (var workspace =
        new RandomWorkspace(
            random,
            ".log",
            () ->
                letters.text(30)
                    + (random.nextInt(3) == 0 ? planted + letters.text(9) : "")
                    + (random.nextInt(20) == 0 ? WIDE : ""))) {
      for (int step = 0; step < 6; step++) {
        Map<Path, String> texts = workspace.texts();
        texts.values().removeIf(String::isEmpty);
        List<Path> files = new ArrayList<>(texts.keySet());
        for (; files.size() >= 2; files.remove(0)) {
          Collections.shuffle(files, random);
          int quorum = 2 + random.nextInt(files.size() - 1);
          assertEquals(
              bruteForce(texts, files, quorum),
              Common.of(workspace.corpus(), files, OptionalInt.of(quorum), () -> false));
        }
        workspace.step();
      }
    }
  }

  private static PlacedText bruteForce(Map<Path, String> texts, List<Path> files, int quorum) {
    PlacedText best = new PlacedText("", List.of());
    int length = 1;
    for (Path file : files) {
      int[] characters = texts.get(file).codePoints().toArray();
      for (int start = 0; start + length <= characters.length; ) {
        String candidate = new String(characters, start, length);
        List<Place> places = new ArrayList<>();
        for (Path other : files) {
          int at = texts.get(other).indexOf(candidate);
          if (at >= 0) {
            places.add(Letters.place(other, texts.get(other), at, at + candidate.length()));
          }
        }
        if (places.size() >= quorum) {
          best = new PlacedText(candidate, places);
          length++;
        } else {
          start++;
        }
      }
    }
    return best;
  }
}
