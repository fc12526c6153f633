package refrain.cli;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import refrain.clones.CloneSearch;
import refrain.clones.Findings;
import refrain.stats.Repetition;
import refrain.stats.Statistics;
import refrain.stats.StatsJson;
import refrain.workspace.Sources;

/** {@code refrain stats}: how repetitive is this code? */
final class StatsCommand implements Command {
  private static final String FORMAT = "--format";

  @Override
  public Syntax syntax() {
    return Scan.syntax("stats [PATH...]", "Measure how repetitive code is, by language and folder.")
        .option(FORMAT, "FORMAT", "text or json.")
        .footer("It reads the same files and finds the same clones as 'refrain check'.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    boolean json = arguments.choice(FORMAT, "text", "json").equals("json");
    Scan scan = new Scan(arguments, terminal, FORMAT);
    Sources sources = scan.read();
    terminal.progress().step("Measuring repetition");
    // The suffix array is sorted on one core, which leaves the others to the clone search.
    var repetition = CompletableFuture.supplyAsync(() -> Repetition.of(sources.files()));
    Findings findings = CloneSearch.all(sources.files(), scan.settings.criteria());
    Statistics statistics = Statistics.of(repetition.join(), findings.clones());
    findings.notes().forEach(terminal::warn);
    terminal
        .out()
        .write(
            json
                ? StatsJson.write(statistics, sources.skipped(), terminal.folder()) + "\n"
                : new StatsTable(terminal.palette(), scan.names).of(statistics, sources.skipped()));
    return 0;
  }
}
