package refrain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Consumer;
import refrain.report.Escape;
import refrain.report.Palette;

/** A command's surroundings: its folder and its three streams, which are UTF-8 in every locale. */
final class Terminal {
  private static final int BUFFER = 1 << 16;

  private final Path folder;
  private final InputStream in;
  private final OutputStream bytes;
  private final Writer out;
  private final PrintStream err;
  private final Palette palette;
  private final Progress progress;
  private final boolean isScreen;

  /** Surroundings in which no stream is a screen. */
  Terminal(Path folder, InputStream in, OutputStream out, OutputStream err) {
    this(folder, in, out, err, Palette.PLAIN, "");
  }

  private Terminal(
      Path folder,
      InputStream in,
      OutputStream out,
      OutputStream err,
      Palette palette,
      String screens) {
    this.folder = folder;
    this.in = in;
    this.bytes = new BufferedOutputStream(out, BUFFER);
    this.out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), BUFFER);
    this.err = new PrintStream(err, true, UTF_8);
    this.palette = palette;
    this.progress = new Progress(this.err, screens.contains("err"));
    this.isScreen = screens.contains("out");
  }

  /**
   * The surroundings of this process. Java cannot ask whether one stream is a screen, so the
   * launcher lists those that are in the property {@code refrain.screens}.
   */
  static Terminal system() {
    String screens = "dumb".equals(System.getenv("TERM")) ? "" : screens();
    String noColor = System.getenv("NO_COLOR");
    boolean colour = screens.contains("out") && (noColor == null || noColor.isEmpty());
    return new Terminal(
        Path.of("").toAbsolutePath(),
        System.in,
        new StandardOutput(),
        new FileOutputStream(FileDescriptor.err),
        colour ? Palette.COLOUR : Palette.PLAIN,
        screens);
  }

  private static String screens() {
    return System.getProperty("refrain.screens", "");
  }

  /** The current folder, absolute. Operands are resolved against it. */
  Path folder() {
    return folder;
  }

  InputStream in() {
    return in;
  }

  /** Buffered standard output, flushed when the command returns. */
  Writer out() {
    progress.clear();
    return out;
  }

  /** Standard output for a command that writes bytes instead of using {@link #out}. */
  OutputStream bytes() {
    progress.clear();
    return bytes;
  }

  /** The styles for standard output. */
  Palette palette() {
    return palette;
  }

  /** Whether a person reads standard output as it comes. */
  boolean isScreen() {
    return isScreen;
  }

  Progress progress() {
    return progress;
  }

  /** Prints one line on standard error. Any thread may call it. */
  void say(String message) {
    synchronized (progress) {
      progress.clear();
      err.println("refrain: " + Escape.controls(message));
    }
  }

  /** {@link #warn} as an object. The first lambda of a run costs start-up time. */
  Consumer<String> warnings() {
    return new Consumer<>() {
      @Override
      public void accept(String message) {
        warn(message);
      }
    };
  }

  void warn(String message) {
    say("warning: " + message);
  }

  void flush() throws IOException {
    out().flush();
  }
}
