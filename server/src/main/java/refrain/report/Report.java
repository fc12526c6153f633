package refrain.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** One format of {@code refrain check}. An instance writes once. */
public abstract class Report {
  final Outcome outcome;
  final Output out;

  Report(Outcome outcome, Output out) {
    this.outcome = outcome;
    this.out = out;
  }

  abstract void write() throws IOException;

  /**
   * Where a report goes.
   *
   * @param isScreen whether a person reads it as it scrolls by
   * @param warnings told when the format's limits leave something out
   */
  public record Medium(Palette palette, boolean isScreen, Consumer<String> warnings) {}

  /** Writes UTF-8, and flushes it. */
  public static void write(String format, Outcome outcome, Medium medium, OutputStream stream)
      throws IOException {
    Output out = new Output(stream);
    switch (format) {
      case "text" -> new TextReport(outcome, out, medium).write();
      case "json" -> new JsonReport(outcome, out).write();
      case "sarif" -> new SarifReport(outcome, out, medium.warnings()).write();
      case "gitlab" -> new GitLabReport(outcome, out).write();
      case "cpd-xml" -> new CpdReport(outcome, out).write();
      case "markdown" -> new MarkdownReport(outcome, out).write();
      case "html" -> new HtmlReport(outcome, out).write();
      default -> throw new IllegalArgumentException("no report has the format " + format);
    }
    out.flush();
  }
}
