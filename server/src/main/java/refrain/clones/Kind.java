package refrain.clones;

import java.util.Locale;

/** How the copies of a clone resemble each other. */
public enum Kind {
  /** The same tokens. */
  EXACT,
  /** The same after a one-to-one renaming; literals may differ. */
  RENAMED,
  /** Exact or renamed but for a few statements. */
  NEAR,
  /** A block that repeats back to back. Each repetition is a copy. */
  RUN;

  /** The word for this kind in flags, settings and reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
