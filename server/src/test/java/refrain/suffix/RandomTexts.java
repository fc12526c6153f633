package refrain.suffix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Small repetitive texts, and the obvious way to compare their suffixes. */
final class RandomTexts {
  /** A text as it was before encoding: a negative letter is the name of a parameter. */
  record Sample(int[] letters, Suffixes suffixes) {
    /** A suffix with its parameters numbered in the order of their first use. */
    List<Integer> canonical(int suffix) {
      Map<Integer, Integer> numbers = new HashMap<>();
      List<Integer> result = new ArrayList<>();
      for (int i = suffixes.starts()[suffix]; i < suffixes.ends()[suffix]; i++) {
        if (letters[i] < 0) {
          numbers.putIfAbsent(letters[i], -1 - numbers.size());
        }
        result.add(numbers.getOrDefault(letters[i], letters[i]));
      }
      return result;
    }
  }

  private RandomTexts() {}

  /** The same style gives texts over the same alphabet, with starts chosen the same way. */
  static Sample sample(Random random, int style) {
    int constants = 1 + style % 3;
    int names = style / 3 % 4;
    int[] letters = new int[random.nextInt(40)];
    int period = 1 + random.nextInt(30);
    for (int i = 0; i < letters.length; i++) {
      boolean repeat = i >= period && random.nextInt(12) > 0;
      letters[i] = repeat ? letters[i - period] : random.nextInt(constants + names) - names;
    }
    int[] starts =
        IntStream.range(0, letters.length)
            .filter(
                i ->
                    switch (style / 12 % 3) {
                      case 0 -> true;
                      case 1 -> letters[i] == 0;
                      default -> random.nextBoolean();
                    })
            .toArray();
    Suffixes suffixes = Suffixes.of(encode(letters), starts);
    for (int i = 0; i < starts.length; i++) {
      if (style / 36 % 2 == 1 && random.nextInt(3) == 0) {
        suffixes.ends()[i] = starts[i] + 1 + random.nextInt(letters.length - starts[i]);
      }
    }
    return new Sample(letters, suffixes);
  }

  static int[] encode(int[] letters) {
    int[] text = letters.clone();
    Map<Integer, Integer> lastUse = new HashMap<>();
    for (int i = 0; i < text.length; i++) {
      if (letters[i] < 0) {
        text[i] = PrevEncoding.parameter(i - lastUse.getOrDefault(letters[i], i), 0);
        lastUse.put(letters[i], i);
      }
    }
    return text;
  }

  /** Every string at which suffixes part or end, as its length and the suffixes that share it. */
  static List<String> branchings(Map<Integer, Sample> documents) {
    Map<List<Integer>, List<String>> sharers = new HashMap<>();
    Map<List<Integer>, List<Object>> continuations = new HashMap<>();
    documents.forEach(
        (document, sample) -> {
          for (int i = 0; i < sample.suffixes().count(); i++) {
            List<Integer> suffix = sample.canonical(i);
            String name = document + ":" + sample.suffixes().starts()[i];
            for (int depth = 1; depth <= suffix.size(); depth++) {
              List<Integer> prefix = suffix.subList(0, depth);
              sharers.computeIfAbsent(prefix, key -> new ArrayList<>()).add(name);
              continuations
                  .computeIfAbsent(prefix, key -> new ArrayList<>())
                  .add(depth < suffix.size() ? suffix.get(depth) : name);
            }
          }
        });
    return sharers.keySet().stream()
        .filter(prefix -> continuations.get(prefix).stream().distinct().count() > 1)
        .map(prefix -> describe(prefix.size(), sharers.get(prefix)))
        .sorted()
        .toList();
  }

  static String describe(int depth, List<String> suffixes) {
    return depth + " " + suffixes.stream().sorted().toList();
  }
}
