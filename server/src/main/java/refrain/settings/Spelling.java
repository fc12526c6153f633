package refrain.settings;

import java.util.List;
import java.util.Locale;

/** Guesses which word a user meant. */
final class Spelling {
  private static final int LONGEST_GUESSED = 64;

  private Spelling() {}

  /** The end of a message about an unknown word: the likeliest choice, or else all of them. */
  static String advice(String word, List<String> choices) {
    String typed = plain(word);
    String best = null;
    int least = typed.length() > LONGEST_GUESSED ? 0 : typed.length() / 3 + 2;
    for (String choice : choices) {
      String known = plain(choice);
      boolean prefix = typed.length() >= 3 && (known.startsWith(typed) || typed.startsWith(known));
      int distance = least == 0 ? 0 : Math.min(distance(typed, known), prefix ? 2 : least);
      if (distance < least) {
        least = distance;
        best = choice;
      }
    }
    return best == null
        ? "; the choices are " + String.join(", ", choices)
        : "; did you mean '" + best + "'?";
  }

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }

  /** The fewest characters to insert, delete or replace. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
