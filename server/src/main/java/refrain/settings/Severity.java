package refrain.settings;

import java.util.Locale;

/** How an editor shows a sort of finding. */
public enum Severity {
  ERROR,
  WARNING,
  INFORMATION,
  HINT,
  OFF;

  /** The word for this severity in settings. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
