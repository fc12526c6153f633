package refrain.clones;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import refrain.lexer.Language;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.workspace.SourceFile;

/**
 * Keeps the trees of a workspace while its files change. A change costs the size of the file and of
 * its partners. One thread may use it at a time.
 */
public final class CloneIndex {
  /**
   * Where a snippet may occur under some renaming.
   *
   * @param starts places that start as the snippet does; the rest of it is yet to be compared
   * @param unindexed files that the tree does not hold whole, which must be scanned; none of the
   *     starts is in one
   */
  public record Candidates(List<Copy> starts, List<SourceFile> unindexed) {}

  private record Family(LiveTree exact, LiveTree renamed) {}

  private final Criteria criteria;
  private final Map<Path, Code> codes = new HashMap<>();
  private final Map<String, Family> families = new HashMap<>();
  private final Map<Path, Findings> cached = new HashMap<>();
  private final Set<Path> outdated = new HashSet<>();

  private final LiveComparisons comparisons;

  /** For a file, the others whose near clones reach into it. */
  private final Map<Path, Set<Path>> dependents = new HashMap<>();

  public CloneIndex(Criteria criteria) {
    this.criteria = criteria;
    comparisons = new LiveComparisons(criteria, this::seedsOf);
  }

  public @Nullable SourceFile file(Path path) {
    Code code = codes.get(path);
    return code == null ? null : code.file;
  }

  /** Adds a file, or replaces the one at its path. */
  public void put(SourceFile file) {
    remove(file.path());
    Code code = new Code(file, criteria);
    link(code);
    outdatePartners(code);
  }

  /** As {@link #put} for each, but quicker for many files. */
  public void putAll(Collection<SourceFile> files) {
    Map<Path, SourceFile> latest = new LinkedHashMap<>();
    for (SourceFile file : files) {
      latest.put(file.path(), file);
      remove(file.path());
    }
    List<Code> added = Code.ofAll(new ArrayList<>(latest.values()), criteria);
    Map<Family, List<Code>> byFamily = new HashMap<>();
    for (Code code : added) {
      codes.put(code.file.path(), code);
      byFamily.computeIfAbsent(family(code.file.language()), key -> new ArrayList<>()).add(code);
    }
    byFamily.forEach(
        (family, members) ->
            Cores.forEach(2, i -> (i == 0 ? family.renamed : family.exact).addAll(members)));
    added.forEach(this::outdatePartners);
  }

  public void remove(Path path) {
    Code code = codes.get(path);
    if (code != null) {
      outdatePartners(code);
      outdate(code, code);
      unlink(code);
      comparisons.forget(code.file);
      cached.remove(path);
      outdated.remove(path);
    }
  }

  /** The findings with a place in one file: the same object for as long as they stay the same. */
  public Findings findingsIn(Path path) {
    Code code = codes.get(path);
    if (code == null) {
      return Findings.NONE;
    }
    Findings known = cached.get(path);
    if (outdated.remove(path) || known == null) {
      Gathering gathering = gather(code);
      for (SourceFile consulted : comparisons.gather(code.file, gathering)) {
        dependents.computeIfAbsent(consulted.path(), key -> new HashSet<>()).add(path);
      }
      Findings fresh = gathering.findings();
      if (known == null || !known.equals(fresh)) {
        cached.put(path, fresh);
        return fresh;
      }
    }
    return known;
  }

  /**
   * The clones with a copy in these versions of files, as they would be if each stood in for the
   * file at its path. The index stays as it is.
   */
  public List<Clone> clonesIf(Collection<SourceFile> versions) {
    List<Code> standIns = new ArrayList<>();
    List<Code> replaced = new ArrayList<>();
    for (SourceFile version : versions) {
      Code current = codes.get(version.path());
      if (current != null) {
        unlink(current);
        replaced.add(current);
      }
      standIns.add(new Code(version, criteria));
    }
    standIns.forEach(this::link);
    Set<Clone> clones = new HashSet<>();
    LiveComparisons passing = new LiveComparisons(criteria, this::seedsOf);
    for (Code code : standIns) {
      Gathering gathering = gather(code);
      if (criteria.kinds().contains(Kind.NEAR)) {
        passing.gather(code.file, gathering);
      }
      clones.addAll(gathering.findings().clones());
    }
    standIns.forEach(this::unlink);
    replaced.forEach(this::link);
    List<Clone> sorted = new ArrayList<>(clones);
    sorted.sort(null);
    return sorted;
  }

  /** The findings of the whole workspace. */
  public Findings findings() {
    return snapshot().get();
  }

  /**
   * The findings of the whole workspace as it is now, to be worked out later. That may be on any
   * thread, while the index goes on changing.
   */
  public Supplier<Findings> snapshot() {
    List<Code> all = List.copyOf(codes.values());
    return () -> CloneSearch.search(all, criteria, file -> true);
  }

  /**
   * Looks up the statements from token {@code first} up to {@code end} of a snippet in the
   * parameterized tree, where literals are all alike. They must be adjacent siblings, and whole.
   * Returns null if the tree cannot tell, because they are too short or the tree is switched off.
   */
  public @Nullable Candidates candidates(Language language, Tokens snippet, int first, int end) {
    if (end - first < criteria.shortestSuffix(Kind.RENAMED)
        || Symbol.role(snippet.symbols()[first]) == Symbol.CLAUSE) {
      return null;
    }
    List<SourceFile> unindexed = new ArrayList<>();
    for (Code code : codes.values()) {
      if (!code.isWhole && code.file.language().family().equals(language.family())) {
        unindexed.add(code.file);
      }
    }
    List<Copy> starts =
        family(language).renamed.locate(Code.shapeOf(snippet.symbols(), first, end));
    Set<SourceFile> scanned = new HashSet<>(unindexed);
    starts.removeIf(start -> scanned.contains(start.file()));
    return new Candidates(starts, unindexed);
  }

  private Gathering gather(Code code) {
    Family family = family(code.file.language());
    Gathering gathering = new Gathering(criteria, file -> file == code.file);
    gathering.add(family.exact.repeatsOf(code));
    gathering.add(family.renamed.repeatsOf(code));
    gathering.add(Runs.in(code, criteria));
    return gathering;
  }

  private List<Seeds.Batch> seedsOf(SourceFile file) {
    return family(file.language()).renamed.seedsOf(Objects.requireNonNull(codes.get(file.path())));
  }

  private void link(Code code) {
    codes.put(code.file.path(), code);
    Family family = family(code.file.language());
    family.exact.add(code);
    family.renamed.add(code);
  }

  private void unlink(Code code) {
    codes.remove(code.file.path());
    Family family = family(code.file.language());
    family.exact.remove(code);
    family.renamed.remove(code);
  }

  private void outdatePartners(Code code) {
    if (cached.size() > outdated.size() || comparisons.isAnyCurrent()) {
      Family family = family(code.file.language());
      family.exact.partnersOf(code, partner -> outdate(partner, code));
      family.renamed.partnersOf(code, partner -> outdate(partner, code));
    }
  }

  private void outdate(Code partner, Code changed) {
    comparisons.outdate(partner.file, changed);
    outdate(partner.file.path());
    Set<Path> others = dependents.remove(partner.file.path());
    if (others != null) {
      others.forEach(this::outdate);
    }
  }

  private void outdate(Path path) {
    if (cached.containsKey(path)) {
      outdated.add(path);
    }
  }

  private Family family(Language language) {
    return families.computeIfAbsent(
        language.family(),
        key ->
            new Family(new LiveTree(Kind.EXACT, criteria), new LiveTree(Kind.RENAMED, criteria)));
  }
}
