package refrain.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import refrain.clones.CloneSearch;
import refrain.clones.Findings;
import refrain.gate.AtomicFile;
import refrain.gate.PathNames;
import refrain.gate.Ruling;
import refrain.report.Outcome;
import refrain.report.Palette;
import refrain.report.Report;
import refrain.report.Summary;
import refrain.settings.Settings;
import refrain.settings.SettingsFile;
import refrain.stats.Coverage;
import refrain.text.BadInput;
import refrain.workspace.Skipped;
import refrain.workspace.SourceLoader;
import refrain.workspace.Sources;
import refrain.workspace.Walker;

/** {@code refrain check}: scans once, asks the gates and writes the reports. */
final class CheckCommand implements Command {
  private static final int GATE_FAILED = 1;
  private static final String UPDATE_BASELINE = "--update-baseline";

  @Override
  public Syntax syntax() {
    return new Syntax("check [PATH...]", "Report duplicate code, and fail on too much or on new.")
        .option("--min-tokens", "N", "The fewest tokens in a copy.")
        .option("--min-lines", "N", "The fewest lines in a copy.")
        .option("--min-copies", "N", "The fewest copies in a clone.")
        .repeatable("--kinds", "KIND,...", "Any of exact, renamed, near and run.")
        .repeatable("--exclude", "GLOB", "Leave out what matches, as a line of .gitignore would.")
        .flag("--include-generated", "Read generated and minified files too.")
        .flag("--include-binary", "Read source files that look binary too.")
        .option("--max-file-size", "SIZE", "Skip larger files, as in 20MB.")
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
    List<Path> roots = new ArrayList<>();
    for (Path path : arguments.paths(0)) {
      roots.add(folder.resolve(path).normalize());
    }
    Settings settings = settings(arguments, roots, folder);
    List<Destination> destinations = Destination.all(settings, arguments, folder);
    Walker walker = new Walker(roots, settings.selection(), terminal.warnings());
    PathNames names = new PathNames(folder);
    Gates gates =
        new Gates(settings, arguments.has(UPDATE_BASELINE), roots, names, terminal.warnings());

    SourceLoader loader = new SourceLoader(walker, terminal.warnings());
    Sources sources = loader.load(terminal.progress());
    requireFiles(sources, roots, names);
    terminal.progress().step("Finding clones");
    Findings findings = CloneSearch.all(sources.files(), settings.criteria());
    Coverage coverage = new Coverage(findings.clones());
    Summary summary = Summary.of(sources.files(), coverage);
    gates.judge(loader, sources.files(), findings, summary);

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

  private static Settings settings(Arguments arguments, List<Path> roots, Path folder) {
    Settings flags = Settings.NONE;
    // Sorted, since --format must come before --output, or it would drop it.
    for (String flag : new TreeSet<>(arguments.flagsInOrder())) {
      if (!flag.equals(UPDATE_BASELINE)) {
        flags = flags.withFlag(flag, arguments.values(flag), folder);
      }
    }
    Settings settings = SettingsFile.forPaths(roots, folder).overriddenBy(flags);
    if (flags.failOnDiverged() && settings.since() == null) {
      throw new BadInput("--fail-on-diverged needs --since GIT_REF");
    }
    return settings;
  }

  /** A gate that has read nothing must not pass. */
  private static void requireFiles(Sources sources, List<Path> roots, PathNames names) {
    if (!sources.files().isEmpty()) {
      return;
    }
    String where = names.of(roots.get(0)) + (roots.size() > 1 ? " or the other paths" : "");
    if (sources.skipped().isEmpty()) {
      throw new BadInput(
          "nothing to scan: no source files in " + where + " that are not ignored or excluded");
    }
    Skipped first = sources.skipped().get(0);
    throw new BadInput(
        "nothing to scan: every source file was skipped, such as "
            + names.of(first.path())
            + " ("
            + first.reason()
            + "); see 'refrain check --help' for ways to include files");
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
