package refrain.settings;

import java.util.Locale;

/** Reads numbers the same way in every locale. */
final class Numbers {
  private static final String UNITS = "kmg";

  private Numbers() {}

  /** A decimal number, or NaN. */
  static double parse(String word) {
    for (int i = 0; i < word.length(); i++) {
      if ("0123456789+-.eE".indexOf(word.charAt(i)) < 0) {
        return Double.NaN;
      }
    }
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The bytes of a size such as "500", "64 KB" or "1.5mb", or NaN. A KB is 1,024 bytes. */
  static double bytes(String size) {
    String rest = size.toLowerCase(Locale.ROOT).strip();
    rest =
        rest.substring(0, rest.length() - (rest.endsWith("ib") ? 2 : rest.endsWith("b") ? 1 : 0));
    int power = rest.isEmpty() ? 0 : UNITS.indexOf(rest.charAt(rest.length() - 1)) + 1;
    return parse(rest.substring(0, rest.length() - Math.min(power, 1)).strip())
        * (1L << (10 * power));
  }
}
