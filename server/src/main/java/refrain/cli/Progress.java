package refrain.cli;

import java.io.PrintStream;
import refrain.workspace.SourceLoader;

/** One line on a screen that says what a long run is doing. A short run never shows it. */
final class Progress implements SourceLoader.Progress {
  private static final long QUIET_NANOS = 700_000_000;
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintStream screen;
  private final boolean enabled;
  private final long quietUntil = System.nanoTime() + QUIET_NANOS;
  private long nextDraw = quietUntil;
  private int width;

  Progress(PrintStream screen, boolean enabled) {
    this.screen = screen;
    this.enabled = enabled;
  }

  /** Shows a step that has no measure. */
  synchronized void step(String activity) {
    if (enabled && System.nanoTime() - quietUntil >= 0) {
      draw(activity + "...");
    }
  }

  /** Shows how far a step is. It is cheap enough to call for every file, from any thread. */
  synchronized void step(String activity, int done, int total) {
    if (enabled && System.nanoTime() - nextDraw >= 0) {
      draw(activity + " " + done + "/" + total);
    }
  }

  @Override
  public void step(int done, int total) {
    step("Reading files", done, total);
  }

  synchronized void clear() {
    if (width > 0) {
      screen.print("\r" + " ".repeat(width) + "\r");
      width = 0;
    }
  }

  private void draw(String line) {
    screen.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
    width = Math.max(width, line.length());
    nextDraw = System.nanoTime() + REDRAW_NANOS;
  }
}
