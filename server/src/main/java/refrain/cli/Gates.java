package refrain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import refrain.clones.Findings;
import refrain.gate.Baseline;
import refrain.gate.BaselineFile;
import refrain.gate.PathNames;
import refrain.gate.Ruling;
import refrain.gate.Since;
import refrain.gate.Verdict;
import refrain.report.Summary;
import refrain.report.Wording;
import refrain.settings.Settings;
import refrain.text.BadInput;
import refrain.workspace.SourceFile;
import refrain.workspace.SourceLoader;

/** The gates of one run. A gate that cannot judge says so before the scan, and never passes. */
final class Gates {
  private final Settings settings;
  private final List<Ruling> rulings = new ArrayList<>();
  private @Nullable Baseline baseline;

  /** Null if the baseline is to be written rather than read. */
  private @Nullable BaselineFile stored;

  private @Nullable Since since;
  private @Nullable Verdict verdict;

  Gates(
      Settings settings,
      boolean updatesBaseline,
      List<Path> roots,
      PathNames names,
      Consumer<String> warnings) {
    this.settings = settings;
    Path file = settings.baseline();
    if (file != null) {
      baseline = new Baseline(file, roots, names, settings.criteria());
      stored = updatesBaseline ? null : baseline.read(warnings);
    } else if (updatesBaseline) {
      throw new BadInput("--update-baseline needs --baseline FILE");
    }
    String ref = settings.since();
    if (ref != null) {
      since = new Since(ref, roots, settings.criteria(), names);
    }
  }

  void judge(SourceLoader loader, List<SourceFile> files, Findings findings, Summary summary) {
    if (settings.maxPercent().isPresent()) {
      rulings.add(ruleOnPercent(summary.percent(), settings.maxPercent().getAsDouble()));
    }
    if (baseline != null && stored != null) {
      rule("baseline", baseline.judge(stored, files, findings), "beyond " + baseline.name());
    } else if (baseline != null) {
      baseline.write(files, findings);
      String accepted = Wording.count(findings.clones().size(), "clone");
      rulings.add(new Ruling("baseline", true, baseline.name() + " now accepts " + accepted));
      verdict = new Verdict();
    }
    if (since != null) {
      Verdict change = since.judge(loader, files, findings);
      rule("since", change, "since " + settings.since());
      if (settings.failOnDiverged()) {
        int edits = change.diverged().size();
        String reason = Wording.count(edits, "change") + " that other copies lack";
        rulings.add(new Ruling("fail-on-diverged", edits == 0, reason));
      }
    }
  }

  private static Ruling ruleOnPercent(double percent, double most) {
    boolean passed = percent <= most;
    int places = 1;
    while (places < 9 && Wording.decimal(percent, places).equals(Wording.decimal(most, places))) {
      places++;
    }
    return new Ruling(
        "max-percent",
        passed,
        Wording.decimal(percent, places)
            + "% of the lines are duplicated, "
            + (passed ? "within the limit of " : "over the limit of ")
            + Wording.decimal(most, 9)
            + "%");
  }

  private void rule(String gate, Verdict own, String against) {
    int clones = own.newClones();
    String found = clones == 0 ? "no new clones" : Wording.count(clones, "new clone");
    rulings.add(new Ruling(gate, clones == 0, found + " " + against));
    if (verdict == null) {
      verdict = own;
    } else {
      verdict.addAll(own);
    }
  }

  /** Which findings are new, or null if no gate tells. */
  @Nullable Verdict verdict() {
    return verdict;
  }

  List<Ruling> rulings() {
    return rulings;
  }
}
