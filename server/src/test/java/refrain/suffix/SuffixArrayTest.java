package refrain.suffix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SuffixArrayTest {
  private static final int[] ALPHABETS = {1, 2, 3, 5, 256, 100_000};

  @Property(tries = 1500, seed = "1")
  void intsSortAsAPlainSortDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int alphabet = ALPHABETS[random.nextInt(ALPHABETS.length)];
    int[] text = repetitive(random, alphabet);
    int[] suffixes = SuffixArray.of(text, alphabet);
    assertArrayEquals(plainSort(text), suffixes);
    assertArrayEquals(plainLcp(text, suffixes, -1), Lcp.of(text, suffixes));
    assertArrayEquals(plainLcp(text, suffixes, 1), Lcp.of(text, suffixes, 1));
  }

  @Property(tries = 1500, seed = "2")
  void bytesSortUnsignedIntoAUsedArray(@ForAll long seed) {
    Random random = new Random(seed);
    int[] text = repetitive(random, ALPHABETS[random.nextInt(ALPHABETS.length - 1)]);
    byte[] bytes = new byte[text.length];
    for (int at = 0; at < text.length; at++) {
      bytes[at] = (byte) text[at];
    }
    int[] used = random.ints(text.length + 3L).toArray();
    SuffixArray.sort(Arrays.copyOf(bytes, bytes.length + 3), bytes.length, used);
    int[] suffixes = Arrays.copyOf(used, text.length);
    assertArrayEquals(plainSort(text), suffixes);
    assertArrayEquals(plainLcp(text, suffixes, 0), Lcp.of(bytes, suffixes, 0));
  }

  /** Copies of earlier stretches make the sort go several levels deep. */
  private static int[] repetitive(Random random, int alphabet) {
    int[] text = new int[random.nextInt(random.nextBoolean() ? 12 : 400)];
    int distance = 0;
    for (int at = 0; at < text.length; at++) {
      if (random.nextInt(distance == 0 ? 4 : 40) == 0) {
        distance = distance == 0 ? random.nextInt(at + 1) : 0;
      }
      text[at] = distance == 0 ? random.nextInt(alphabet) : text[at - distance];
    }
    return text;
  }

  private static int[] plainSort(int[] text) {
    return IntStream.range(0, text.length)
        .boxed()
        .sorted((a, b) -> Arrays.compare(text, a, text.length, text, b, text.length))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static int[] plainLcp(int[] text, int[] suffixes, int separator) {
    int[] shared = new int[text.length];
    for (int rank = 1; rank < text.length; rank++) {
      int a = suffixes[rank - 1];
      int b = suffixes[rank];
      while (Math.max(a, b) < text.length && text[a] != separator && text[a++] == text[b++]) {
        shared[rank]++;
      }
    }
    return shared;
  }
}
