package refrain.report;

/** Keeps a user's code and paths from being read as commands or markup. */
public final class Escape {
  private static final char CONTROL_PICTURES = 0x2400;
  private static final char DELETE_PICTURE = 0x2421;
  private static final char REPLACEMENT = 0xFFFD;

  private Escape() {}

  /**
   * One line that is safe on a terminal. Each control character but the tab, line ends included,
   * becomes one visible character, so indexes into the text still hold.
   */
  public static String controls(String text) {
    char[] shown = null;
    for (int i = 0; i < text.length(); i++) {
      char visible = visible(text.charAt(i));
      if (visible != text.charAt(i)) {
        if (shown == null) {
          shown = text.toCharArray();
        }
        shown[i] = visible;
      }
    }
    return shown == null ? text : new String(shown);
  }

  private static char visible(char c) {
    if (c < ' ') {
      return c == '\t' ? c : (char) (CONTROL_PICTURES + c);
    }
    if (c <= '~') {
      return c;
    }
    if (c == 0x7F) {
      return DELETE_PICTURE;
    }
    boolean breaksOrReordersLine = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return c < 0xA0 || c >= 0xFFFE || breaksOrReordersLine ? REPLACEMENT : c;
  }
}
