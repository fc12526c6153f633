package refrain.search;

import java.util.Locale;
import refrain.text.BadInput;

/** How a pattern is read. */
public enum Mode {
  LITERAL,
  REGEX,
  FUZZY,
  RENAMED;

  public static Mode named(String name) {
    for (Mode mode : values()) {
      if (mode.label().equals(name)) {
        return mode;
      }
    }
    throw new BadInput("mode is one of literal, regex, fuzzy, renamed, not '" + name + "'");
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
