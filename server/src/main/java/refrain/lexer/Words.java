package refrain.lexer;

import java.nio.charset.StandardCharsets;

/** The hash behind every word (64-bit FNV-1a), and the symbols that all languages share. */
final class Words {
  static final long SEED = 0xcbf29ce484222325L;

  static final int SEMICOLON = punctuation(";");
  static final int COMMA = punctuation(",");
  static final int COLON = punctuation(":");
  static final int EQUALS = punctuation("=");
  static final int OPEN_PAREN = punctuation("(");
  static final int CLOSE_PAREN = punctuation(")");
  static final int OPEN_BRACE = punctuation("{");
  static final int CLOSE_BRACE = punctuation("}");
  static final int DOLLAR = punctuation("$");
  static final int STAR = punctuation("*");

  private Words() {}

  static long extend(long hash, int nextByte) {
    return (hash ^ nextByte) * 0x100000001b3L;
  }

  static long hash(String spelling) {
    long hash = SEED;
    for (byte b : bytes(spelling)) {
      hash = extend(hash, b);
    }
    return hash;
  }

  static long hash(byte[] text, int from, int to) {
    long hash = SEED;
    for (int i = from; i < to; i++) {
      hash = extend(hash, text[i]);
    }
    return hash;
  }

  /** Folds a hash to the 24 bits of a word. */
  static int word(long hash) {
    return (int) (((hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L) >>> 40);
  }

  static int word(String spelling) {
    return word(hash(spelling));
  }

  /** The words of spellings that have spaces between them. */
  static int[] words(String spellings) {
    String[] split = spellings.split(" ", -1);
    int[] words = new int[split.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = word(split[i]);
    }
    return words;
  }

  static boolean isOneOf(int word, int[] choices) {
    for (int choice : choices) {
      if (word == choice) {
        return true;
      }
    }
    return false;
  }

  static int punctuation(String spelling) {
    return Symbol.of(Symbol.PUNCTUATION, word(spelling));
  }

  static byte[] bytes(String spelling) {
    return spelling.getBytes(StandardCharsets.UTF_8);
  }
}
