package refrain.search;

import java.nio.ByteBuffer;

/** A match is a whole word if no word character stands right before or after it, as in grep. */
final class Words {
  private static final int JOINING_TYPES =
      1 << Character.NON_SPACING_MARK
          | 1 << Character.COMBINING_SPACING_MARK
          | 1 << Character.ENCLOSING_MARK
          | 1 << Character.DECIMAL_DIGIT_NUMBER
          | 1 << Character.CONNECTOR_PUNCTUATION;
  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private Words() {}

  static boolean canStart(byte[] text, int at) {
    return at == 0 || !isWordCharacter(Utf8.characterAt(text, Utf8.startOf(text, at - 1)));
  }

  static boolean canEnd(byte[] text, int at, int length) {
    return at == length || !isWordCharacter(Utf8.characterAt(text, at));
  }

  /** Both tests, in the text of a shard. */
  static boolean isWhole(ByteBuffer text, int start, int end) {
    return !(start > 0 && isInWord(text, start - 1)) && !isInWord(text, end);
  }

  private static boolean isInWord(ByteBuffer text, int at) {
    byte unit = text.get(at);
    if (unit >= 0 || unit == ShardLayout.SEPARATOR) {
      return unit >= 0 && isWordCharacter(unit);
    }
    int start = at;
    while (!Utf8.startsCharacter(text.get(start))) {
      start--;
    }
    byte[] character = new byte[Utf8.width(text.get(start))];
    text.get(start, character);
    return isWordCharacter(Utf8.characterAt(character, 0));
  }

  private static boolean isWordCharacter(int character) {
    if (character < 0x80) {
      int lower = character | 0x20;
      return (lower >= 'a' && lower <= 'z')
          || (character >= '0' && character <= '9')
          || character == '_';
    }
    return Character.isAlphabetic(character)
        || (JOINING_TYPES >> Character.getType(character) & 1) != 0
        || character == ZERO_WIDTH_NON_JOINER
        || character == ZERO_WIDTH_JOINER;
  }
}
