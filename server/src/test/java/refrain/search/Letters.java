package refrain.search;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import refrain.text.Position;
import refrain.text.Range;

/** Random text over a small alphabet, in which almost anything occurs more than once. */
public final class Letters {
  private static final List<String> ALPHABETS =
      List.of(
          "ab", "aab\n", "abAB _\n", "ab \r\n", "kK\u212AsS\u017F \n", "σςΣéÉè\n", "😀😁𐐀𐐨a语言 ");

  private final Random random;
  private final int[] alphabet;

  public Letters(Random random) {
    this.random = random;
    this.alphabet = ALPHABETS.get(random.nextInt(ALPHABETS.size())).codePoints().toArray();
  }

  public String exactly(int length) {
    StringBuilder text = new StringBuilder();
    for (int count = 0; count < length; count++) {
      text.appendCodePoint(alphabet[random.nextInt(alphabet.length)]);
    }
    return text.toString();
  }

  /** Noise and stutter, of about this length. */
  public String text(int length) {
    StringBuilder text = new StringBuilder();
    for (int wanted = random.nextInt(2 * length); text.length() < wanted; ) {
      text.append(exactly(1 + random.nextInt(8)).repeat(random.nextInt(5) == 0 ? 6 : 1));
    }
    return text.toString();
  }

  /** Up to this many characters of one of the texts, and never none. */
  public String cutFrom(Collection<String> texts, int most) {
    int[] text =
        texts.isEmpty()
            ? new int[0]
            : List.copyOf(texts).get(random.nextInt(texts.size())).codePoints().toArray();
    if (text.length == 0) {
      return exactly(1);
    }
    int start = random.nextInt(text.length);
    return new String(text, start, 1 + random.nextInt(Math.min(most, text.length - start)));
  }

  /** The place between two indexes of a string whose lines end in LF. */
  public static Place place(Path path, String text, int start, int end) {
    return new Place(path, new Range(position(text, start), position(text, end)));
  }

  private static Position position(String text, int index) {
    int line = 1;
    for (int at = 0; at < index; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
    return new Position(line, index - text.lastIndexOf('\n', index - 1));
  }
}
