package refrain.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import refrain.clones.Clone;
import refrain.clones.CloneSearch;
import refrain.clones.Copy;
import refrain.clones.Criteria;
import refrain.clones.Findings;
import refrain.clones.Kind;
import refrain.workspace.SourceFile;

/** The gate that reads the accepted duplication from a file. */
public final class Baseline {
  private final Path file;
  private final String name;
  private final Criteria criteria;

  /** The paths inside the file, which are the same from whatever folder Refrain runs. */
  private final PathNames names;

  /** The file and the roots are absolute. Messages name the file as {@code shown} does. */
  public Baseline(Path file, List<Path> roots, PathNames shown, Criteria criteria) {
    this.file = file;
    this.name = shown.of(file);
    this.criteria = criteria;
    this.names = new PathNames(anchor(file, roots));
  }

  /** The top of the repository; or the file's folder, if it holds the roots; or the roots' own. */
  private static Path anchor(Path file, List<Path> roots) {
    Path common = Files.isDirectory(roots.get(0)) ? roots.get(0) : roots.get(0).resolveSibling("");
    for (Path root : roots) {
      while (!root.startsWith(common) && common.getNameCount() > 0) {
        common = common.resolveSibling("");
      }
    }
    for (Path folder = common; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return folder;
      }
    }
    Path beside = file.resolveSibling("");
    return common.startsWith(beside) ? beside : common;
  }

  public String name() {
    return name;
  }

  /** Throws {@link refrain.text.BadInput} unless the file is a whole baseline that we can read. */
  public BaselineFile read(Consumer<String> warnings) {
    BaselineFile stored = BaselineFile.read(file, name);
    if (!stored.thresholds().equals(thresholds(criteria))) {
      warnings.accept(
          "the baseline "
              + name
              + " was written under other thresholds ("
              + stored.thresholds()
              + ") than this run's ("
              + thresholds(criteria)
              + "), so old clones may look new; use those, or rewrite it with --update-baseline");
    }
    return stored;
  }

  /** Accepts all of today's duplication. */
  public void write(List<SourceFile> files, Findings findings) {
    BaselineFile.refuseToReplaceNewer(file, name);
    Survey survey = new Survey(names, criteria).mark(findings.clones());
    for (Criteria looser : Survey.accepting(criteria)) {
      survey.mark(CloneSearch.all(files, looser).clones());
    }
    List<Stretch> suspects = Suspects.stretches(findings.suspects(), names);
    suspects.sort(null);
    AtomicFile.write(
        file, new BaselineFile(thresholds(criteria), survey.stretches(), suspects)::writeTo);
  }

  private static String thresholds(Criteria criteria) {
    StringJoiner kinds = new StringJoiner(",");
    for (Kind kind : Kind.values()) {
      if (criteria.kinds().contains(kind)) {
        kinds.add(kind.label());
      }
    }
    return "--min-tokens "
        + criteria.minTokens(Kind.EXACT)
        + " --min-lines "
        + criteria.minLines(Kind.EXACT)
        + " --min-copies "
        + criteria.minCopies()
        + " --kinds "
        + kinds;
  }

  /** The findings that a stored baseline does not account for. */
  public Verdict judge(BaselineFile stored, List<SourceFile> files, Findings findings) {
    Verdict verdict = new Verdict();
    Survey survey = new Survey(names, criteria).mark(findings.clones());
    survey.excuse(withinReach(stored, files), files);
    for (Clone clone : findings.clones()) {
      List<Copy> copies = survey.unexcused(clone);
      if (!copies.isEmpty()) {
        verdict.add(clone, copies);
      }
    }
    Suspects.judge(findings.suspects(), stored.suspects(), names, verdict);
    return verdict;
  }

  /**
   * Leaves out the files that this run did not read. They have not gone, so they excuse nothing.
   */
  private List<Stretch> withinReach(BaselineFile stored, List<SourceFile> files) {
    Set<String> scanned = new HashSet<>();
    for (SourceFile source : files) {
      scanned.add(names.of(source.path()));
    }
    List<Stretch> stretches = new ArrayList<>();
    for (Stretch stretch : stored.accepted()) {
      if (scanned.contains(stretch.path()) || !names.exists(stretch.path())) {
        stretches.add(stretch);
      }
    }
    return stretches;
  }
}
