package refrain.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Each mode equals a plain scan, through edits, saves, deletions and restarts. */
class TextSearchTest {
  @Property(tries = 70, seed = "1", shrinking = ShrinkingMode.OFF)
  void literals(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Letters letters = new Letters(random);
    compare(
        random,
        letters,
        random.nextInt(4) == 0 ? 150 : 40,
        texts -> {
          List<String> patterns = new ArrayList<>();
          do {
            patterns.add(
                random.nextBoolean()
                    ? letters.cutFrom(texts, 40)
                    : letters.exactly(1 + random.nextInt(6)));
          } while (random.nextInt(4) == 0);
          return query(random, patterns, Mode.LITERAL, 0);
        });
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void regularExpressions(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Letters letters = new Letters(random);
    compare(
        random,
        letters,
        60,
        texts -> {
          List<String> patterns = new ArrayList<>();
          do {
            patterns.add(regex(random, letters, 2));
          } while (random.nextInt(5) == 0);
          return query(random, patterns, Mode.REGEX, 0);
        });
  }

  @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
  void fuzzyPatterns(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Letters letters = new Letters(random);
    compare(
        random,
        letters,
        30,
        texts -> {
          String pattern =
              RandomWorkspace.withLineFeeds(letters.exactly(1) + letters.cutFrom(texts, 9));
          int length = pattern.codePointCount(0, pattern.length());
          return query(random, List.of(pattern), Mode.FUZZY, random.nextInt(Math.min(length, 4)));
        });
  }

  /** One that never matches the empty string, and never a line end unless it holds one. */
  private static String regex(Random random, Letters letters, int depth) {
    String word = RandomWorkspace.withLineFeeds(letters.exactly(1 + random.nextInt(4)));
    if (depth == 0) {
      return word;
    }
    String inner = regex(random, letters, depth - 1);
    return switch (random.nextInt(9)) {
      case 0 -> "(" + inner + "|" + regex(random, letters, depth - 1) + ")" + word;
      case 1 -> word + "(?:" + inner + ")?";
      case 2 -> "(" + inner + ")+";
      case 3 -> word + ".*?" + inner;
      case 4 -> "[" + word + "]{2,3}" + inner;
      case 5 -> inner + word + "*";
      case 6 -> "\\Q" + word + "\\E." + inner;
      case 7 -> inner + word + "{0,2}";
      default -> inner + word;
    };
  }

  private static Query query(Random random, List<String> patterns, Mode mode, int edits) {
    return new Query(
        patterns,
        mode,
        random.nextInt(3) == 0,
        random.nextInt(4) == 0,
        edits,
        random.nextInt(6) == 0 ? List.of("d0", "d1/*.txt") : List.of(),
        random.nextInt(6) == 0 ? List.of("f1.*") : List.of());
  }

  private static void compare(
      Random random, Letters letters, int length, Function<Collection<String>, Query> queries)
      throws IOException {
    try (var workspace = new RandomWorkspace(random, ".txt", () -> letters.text(length))) {
      for (int step = 0; step < 10; step++) {
        for (int round = 0; round < 4; round++) {
          Map<Path, String> texts = workspace.texts();
          Query query = queries.apply(texts.values());
          texts.keySet().removeIf(path -> !query.exclude().isEmpty() && path.endsWith("f1.txt"));
          texts
              .keySet()
              .removeIf(path -> !query.include().isEmpty() && path.getParent().endsWith("d2"));
          List<Match> expected = PlainSearch.matches(texts, query);
          int offset = random.nextBoolean() ? 0 : random.nextInt(expected.size() + 1);
          int limit = random.nextInt(expected.size() + 3);
          assertEquals(
              new Page(expected.size(), expected.stream().skip(offset).limit(limit).toList()),
              workspace.corpus().find(query, offset, limit, () -> false),
              query::toString);
        }
        workspace.step();
      }
    }
  }
}
