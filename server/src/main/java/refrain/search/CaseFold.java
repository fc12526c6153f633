package refrain.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Unicode's simple case folding, which ripgrep uses too: one character for one, in no locale. */
final class CaseFold {
  private static final int DOTTED_CAPITAL_I = 0x130;
  private static final int DOTLESS_I = 0x131;
  private static final int LONG_S = 0x17F;
  private static final int KELVIN = 0x212A;

  private CaseFold() {}

  /** The same value for exactly those characters that are equal but for case. */
  static int of(int character) {
    if (character < 0x80) {
      return character >= 'A' && character <= 'Z' ? character + ('a' - 'A') : character;
    }
    if (character == DOTTED_CAPITAL_I || character == DOTLESS_I) {
      return character;
    }
    return Character.toLowerCase(Character.toUpperCase(character));
  }

  /** The UTF-8 of each character that matches this one. They may differ in length. */
  static byte[][] spellings(int character, boolean ignoreCase) {
    int[] variants = ignoreCase ? variants(of(character)) : new int[] {character};
    byte[][] spellings = new byte[variants.length][];
    for (int index = 0; index < variants.length; index++) {
      spellings[index] = Character.toString(variants[index]).getBytes(UTF_8);
    }
    return spellings;
  }

  private static int[] variants(int folded) {
    if (folded >= 0x80) {
      return BeyondAscii.VARIANTS.getOrDefault(folded, new int[] {folded});
    }
    return switch (folded) {
      case 'k' -> new int[] {'K', 'k', KELVIN};
      case 's' -> new int[] {'S', 's', LONG_S};
      default ->
          folded >= 'a' && folded <= 'z'
              ? new int[] {Character.toUpperCase(folded), folded}
              : new int[] {folded};
    };
  }

  /** Built on first use, since few patterns need it. */
  private static final class BeyondAscii {
    private static final int END_OF_CASED_PLANES = 0x20000;
    static final Map<Integer, int[]> VARIANTS = new HashMap<>();

    static {
      for (int character = 0x80; character < END_OF_CASED_PLANES; character++) {
        int folded = of(character);
        if (folded != character) {
          int[] known = VARIANTS.getOrDefault(folded, new int[] {folded});
          int[] more = Arrays.copyOf(known, known.length + 1);
          more[known.length] = character;
          VARIANTS.put(folded, more);
        }
      }
    }
  }
}
