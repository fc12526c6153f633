package refrain.clones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static refrain.clones.CloneSearchTest.clonesIn;
import static refrain.clones.CloneSearchTest.suspectsIn;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import refrain.workspace.SourceFile;

class CloneIndexTest {
  @Property(tries = 80, seed = "1")
  void equalsAFreshSearchAfterAnyChanges(@ForAll long seed) {
    Random random = new Random(seed);
    Programs programs = new Programs(random);
    Criteria criteria = Programs.criteria(10 + random.nextInt(30), 1, Kind.values());
    CloneIndex index = new CloneIndex(criteria);
    Map<Path, SourceFile> files = new TreeMap<>();
    for (int step = 0; step < 25; step++) {
      SourceFile file = programs.next("F" + random.nextInt(8) + ".java");
      switch (random.nextInt(5)) {
        case 0 -> {
          index.remove(file.path());
          files.remove(file.path());
        }
        case 1 -> {
          SourceFile other = programs.next("F" + random.nextInt(8) + ".java");
          index.putAll(List.of(file, other));
          files.put(file.path(), file);
          files.put(other.path(), other);
        }
        case 2 -> {
          Map<Path, SourceFile> imagined = new TreeMap<>(files);
          imagined.put(file.path(), file);
          Findings fresh = CloneSearch.all(new ArrayList<>(imagined.values()), criteria);
          assertEquals(clonesIn(fresh, file), index.clonesIf(List.of(file)));
        }
        default -> {
          index.put(file);
          files.put(file.path(), file);
        }
      }
      compareSome(index, new ArrayList<>(files.values()), criteria, random);
    }
    Findings last = index.findings();
    assertEquals(CloneSearch.all(new ArrayList<>(files.values()), criteria), last);
    Statistics.label("near").collect(last.clones().stream().anyMatch(c -> c.kind() == Kind.NEAR));
    Statistics.label("near").coverage(near -> near.check(true).percentage(share -> share > 20));
  }

  /** Not all, so that some cached findings live through several changes. */
  private static void compareSome(
      CloneIndex index, List<SourceFile> files, Criteria criteria, Random random) {
    Findings fresh = CloneSearch.all(files, criteria);
    for (SourceFile file : files) {
      if (random.nextInt(3) > 0) {
        Findings live = index.findingsIn(file.path());
        assertEquals(clonesIn(fresh, file), live.clones());
        assertEquals(suspectsIn(fresh, file), live.suspects());
        assertSame(live, index.findingsIn(file.path()));
      }
    }
  }
}
