package refrain.clones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import refrain.workspace.SourceFile;

/** Remembers how each file compares with its partners, and redoes only what has changed. */
final class LiveComparisons {
  private record Done(Seeds.Batch batch, Comparison comparison) {}

  /** The comparisons of one file, by partner. */
  private record Entry(Map<Code, Done> done, Map<Copy, List<NearPair>> pairs) {}

  private final Criteria criteria;
  private final Function<SourceFile, List<Seeds.Batch>> batchesOf;
  private final Map<SourceFile, Entry> entries = new HashMap<>();
  private final Set<SourceFile> outdated = new HashSet<>();

  LiveComparisons(Criteria criteria, Function<SourceFile, List<Seeds.Batch>> batchesOf) {
    this.criteria = criteria;
    this.batchesOf = batchesOf;
  }

  boolean isAnyCurrent() {
    return entries.size() > outdated.size();
  }

  /** Adds the suspects and near clones of a file. Returns the files that they depend on. */
  Set<SourceFile> gather(SourceFile file, Gathering gathering) {
    Entry entry = entry(file);
    for (Done done : entry.done.values()) {
      gathering.add(done.comparison);
    }
    List<Copy> starts = new ArrayList<>(entry.pairs.keySet());
    starts.removeIf(copy -> copy.file() != file);
    Set<SourceFile> consulted = new HashSet<>();
    gathering.add(
        NearClones.around(
            starts,
            copy -> {
              consulted.add(copy.file());
              return Objects.requireNonNull(entry(copy.file()).pairs.get(copy));
            },
            criteria.minCopies()));
    return consulted;
  }

  /** Call for each partner of a file that comes or goes. */
  void outdate(SourceFile partner, Code changed) {
    Entry entry = entries.get(partner);
    if (entry != null) {
      outdated.add(partner);
      entry.done.remove(changed);
      entry.pairs.clear();
    }
  }

  void forget(SourceFile file) {
    entries.remove(file);
    outdated.remove(file);
  }

  private Entry entry(SourceFile file) {
    Entry known = entries.get(file);
    if (!outdated.remove(file) && known != null) {
      return known;
    }
    Map<Code, Done> done = new HashMap<>();
    List<NearPair> pairs = new ArrayList<>();
    for (Seeds.Batch batch : batchesOf.apply(file)) {
      Code partner = batch.a().file == file ? batch.b() : batch.a();
      Done result = known == null ? null : known.done.get(partner);
      if (result == null || !Arrays.equals(result.batch.seeds(), batch.seeds())) {
        result = new Done(batch, Comparison.of(batch, criteria));
      }
      done.put(partner, result);
      pairs.addAll(result.comparison.pairs());
    }
    Entry fresh = new Entry(done, NearClones.byCopy(pairs));
    entries.put(file, fresh);
    return fresh;
  }
}
