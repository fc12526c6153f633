package refrain.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import refrain.clones.CloneSearch;
import refrain.clones.Coverage;
import refrain.clones.Findings;
import refrain.gate.AtomicFile;
import refrain.gate.PathNames;
import refrain.gate.Ruling;
import refrain.report.Outcome;
import refrain.report.Palette;
import refrain.report.Report;
import refrain.report.Summary;
import refrain.settings.Settings;
import refrain.text.BadInput;
import refrain.workspace.Sources;

/** {@code refrain check}: scans once, asks the gates and writes the reports. */
final class CheckCommand implements Command {
  private static final int GATE_FAILED = 1;
  private static final String UPDATE_BASELINE = "--update-baseline";

  @Override
  public Syntax syntax() {
    return Scan.syntax("check [PATH...]", "Report duplicate code, and fail on too much or on new.")
        .repeatable("--format", "FORMAT", "text, json, sarif, gitlab, cpd-xml, markdown or html.")
        .repeatable("--output", "FILE", "Write the --format before it to a file.")
        .option("--max-percent", "P", "Fail if more of the lines are duplicated.")
        .option("--since", "GIT_REF", "Fail on clones that are new since the merge base.")
        .flag("--fail-on-diverged", "With --since, fail on a change that other copies lack.")
        .option("--baseline", "FILE", "Fail on clones that the file does not accept.")
        .flag(UPDATE_BASELINE, "Write the baseline, accepting today's clones.")
        .footer(
            "Flags win over .refrain.json, which takes the same names in camel case.",
            "Exit code: 0 no gate failed, 1 a gate failed, 2 an error.",
            "",
            "  refrain check --since origin/main",
            "  refrain check src --format text --format html --output clones.html");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    Path folder = terminal.folder();
    Scan scan = new Scan(arguments, terminal, UPDATE_BASELINE);
    Settings settings = scan.settings;
    if (arguments.has("--fail-on-diverged") && settings.since() == null) {
      throw new BadInput("--fail-on-diverged needs --since GIT_REF");
    }
    List<Destination> destinations = Destination.all(settings, arguments, folder);
    PathNames names = scan.names;
    Gates gates =
        new Gates(settings, arguments.has(UPDATE_BASELINE), scan.roots, names, terminal.warnings());

    Sources sources = scan.read();
    terminal.progress().step("Finding clones");
    Findings findings = CloneSearch.all(sources.files(), settings.criteria());
    Coverage coverage = new Coverage(findings.clones());
    Summary summary = Summary.of(sources.files(), coverage);
    gates.judge(scan.loader, sources.files(), findings, summary);

    List<Ruling> rulings = gates.rulings();
    Outcome outcome =
        new Outcome(
            sources, findings, coverage, summary, gates.verdict(), rulings, names, Main.version());
    boolean rulingsAreShown = write(destinations, outcome, terminal);
    int code = 0;
    for (Ruling ruling : rulings) {
      code = ruling.passed() ? code : GATE_FAILED;
      if (!ruling.passed() && !rulingsAreShown) {
        terminal.say("failed --" + ruling.gate() + ": " + ruling.reason());
      }
    }
    return code;
  }

  /** Returns whether a text report reached standard output. */
  private static boolean write(List<Destination> destinations, Outcome outcome, Terminal terminal)
      throws IOException {
    String printed = null;
    for (Destination destination : destinations) {
      Path file = destination.file();
      if (file == null) {
        printed = destination.format();
      } else {
        terminal.progress().step("Writing " + destination.format());
        Report.Medium medium = new Report.Medium(Palette.PLAIN, false, terminal.warnings());
        AtomicFile.write(file, new Content(destination.format(), outcome, medium));
      }
    }
    terminal.progress().clear();
    try {
      if (printed != null) {
        Report.Medium medium =
            new Report.Medium(terminal.palette(), terminal.isScreen(), terminal.warnings());
        Report.write(printed, outcome, medium, terminal.bytes());
      }
      return "text".equals(printed);
    } catch (StandardOutput.ClosedPipe e) {
      // The reader has seen enough, but a gate that failed must still fail.
      return false;
    }
  }

  private record Content(String format, Outcome outcome, Report.Medium medium)
      implements AtomicFile.Content {
    @Override
    public void writeTo(OutputStream out) throws IOException {
      Report.write(format, outcome, medium, out);
    }
  }
}
