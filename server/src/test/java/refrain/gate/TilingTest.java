package refrain.gate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties, on alphabets from the very repetitive to the varied. */
class TilingTest {
  private static final String CODES = "_(){}=+.ABCDEFGH";

  private static List<Stretch> stretches(Random random, int alphabet) {
    List<Stretch> stretches = new ArrayList<>();
    for (int count = 1 + random.nextInt(8); count > 0; count--) {
      StringBuilder shape = new StringBuilder();
      for (int length = 50 + random.nextInt(200); length > 0; length--) {
        shape.append(CODES.charAt(random.nextInt(alphabet)));
      }
      for (int copies = 1 + random.nextInt(3); copies > 0; copies--) {
        stretches.add(new Stretch("old/" + random.nextInt(5), shape.toString()));
      }
    }
    return stretches;
  }

  /** Lays the old stretches over files of one stretch each, and counts the codes left bare. */
  private static int bare(List<Stretch> old, List<Stretch> today) {
    List<Tiling.Target> targets = new ArrayList<>();
    for (Stretch stretch : today) {
      BitSet bare = new BitSet();
      bare.set(0, stretch.shape().length());
      targets.add(new Tiling.Target("new/" + targets.size(), stretch.shape(), bare));
    }
    Tiling.cover(old, targets, 50);
    return targets.stream().mapToInt(target -> target.bare().cardinality()).sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 16})
  void oneMoreCopyLeavesAtLeastItsLengthBare(int alphabet) {
    Random random = new Random(alphabet);
    for (int round = 0; round < 100; round++) {
      List<Stretch> old = stretches(random, alphabet);
      List<Stretch> today = new ArrayList<>(old);
      Stretch copied = old.get(random.nextInt(old.size()));
      today.add(copied);
      Collections.shuffle(today, random);
      assertTrue(bare(old, today) >= copied.shape().length(), "round " + round);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 16})
  void movedStretchesLeaveNothingBare(int alphabet) {
    Random random = new Random(alphabet);
    for (int round = 0; round < 100; round++) {
      List<Stretch> old = stretches(random, alphabet);
      List<Stretch> today = new ArrayList<>(old);
      Collections.shuffle(today, random);
      assertEquals(0, bare(old, today.subList(random.nextInt(2), today.size())), "round " + round);
    }
  }
}
