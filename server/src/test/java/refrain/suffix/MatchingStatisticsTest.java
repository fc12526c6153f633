package refrain.suffix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MatchingStatisticsTest {
  @Property(tries = 500, seed = "1")
  void giveTheLongestMatchAndItsFirstPlaceAtEachStartOfThePattern(@ForAll long seed) {
    Random random = new Random(seed);
    int style = random.nextInt(72);
    int[] pattern = RandomTexts.encode(RandomTexts.sample(random, style).letters());
    PatternTree tree = new PatternTree(pattern);
    MatchingStatistics statistics = new MatchingStatistics(tree);
    int[] longest = new int[pattern.length];
    long[] first = new long[pattern.length];
    for (int round = 0; round < 3; round++) {
      int[] text = RandomTexts.encode(RandomTexts.sample(random, style).letters());
      long base = (long) round << 32;
      tree.match(
          text, text.length, 1, (at, length, node) -> statistics.add(node, length, base + at));
      statistics.finish();
      for (int start = 0; start < pattern.length; start++) {
        for (int at = 0; at < text.length; at++) {
          int most = Math.min(pattern.length - start, text.length - at);
          int length = PrevEncoding.mismatch(pattern, start, text, at, 0, most);
          if (length > longest[start]) {
            longest[start] = length;
            first[start] = base + at;
          }
        }
        assertEquals(longest[start], statistics.length(start));
        assertEquals(first[start], longest[start] == 0 ? 0 : statistics.place(start));
      }
    }
  }
}
