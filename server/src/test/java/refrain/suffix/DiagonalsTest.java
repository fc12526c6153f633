package refrain.suffix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DiagonalsTest {
  private static final int LENGTH = 12 * Diagonals.LONG;

  @Property(tries = 60, seed = "1")
  void rememberedMatchesChangeNoAnswer(@ForAll long seed) {
    Random random = new Random(seed);
    int[] letters = random.ints(LENGTH, -40, 3).toArray();
    int[] a = RandomTexts.encode(letters);
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      letters[random.nextInt(LENGTH)] = random.nextInt(43) - 40;
    }
    int[] b = RandomTexts.encode(letters);
    Diagonals diagonals = new Diagonals();

    for (int i = 0; i < 100; i++) {
      int start = random.nextInt(LENGTH);
      int length = random.nextInt(LENGTH - start + 1);
      assertEquals(
          PrevEncoding.mismatch(a, start, b, start, 0, length),
          diagonals.mismatch(a, start, b, start, 0, length));
    }
  }
}
