package refrain.clones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import refrain.workspace.SourceFile;

class CloneSearchTest {
  private static final Kind[][] KINDS = {{Kind.EXACT}, {Kind.RENAMED}, {Kind.EXACT, Kind.RENAMED}};

  @Property(tries = 300, seed = "1")
  void findsWhatBruteForceFinds(@ForAll long seed) {
    Random random = new Random(seed);
    List<SourceFile> files = randomFiles(random);
    Criteria criteria =
        Programs.criteria(1 + random.nextInt(25), 1 + random.nextInt(3), KINDS[random.nextInt(3)]);

    List<Clone> clones = CloneSearch.all(files, criteria).clones();

    assertEquals(BruteForce.clones(files, criteria), clones);
    boolean isRenamed = clones.stream().anyMatch(clone -> clone.kind() == Kind.RENAMED);
    Statistics.collect(isRenamed);
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 30));
  }

  @Property(tries = 150, seed = "2")
  void dependsOnNoOrderAndNeverOverlaps(@ForAll long seed) {
    Random random = new Random(seed);
    List<SourceFile> files = randomFiles(random);
    Criteria criteria = Programs.criteria(8 + random.nextInt(25), 1, Kind.values());
    Findings findings = CloneSearch.all(files, criteria);
    Collections.shuffle(files, random);

    assertEquals(findings, CloneSearch.all(files, criteria));
    assertEquals(
        findings.clones().size(), findings.clones().stream().map(Clone::id).distinct().count());
    for (Clone clone : findings.clones()) {
      assertTrue(clone.copies().size() >= 2);
      for (int i = 1; i < clone.copies().size(); i++) {
        assertFalse(clone.copies().get(i - 1).overlaps(clone.copies().get(i)));
      }
    }
  }

  @Property(tries = 150, seed = "3")
  void aFocusGivesTheFindingsThatTouchIt(@ForAll long seed) {
    Random random = new Random(seed);
    List<SourceFile> files = randomFiles(random);
    Kind[] kinds = random.nextBoolean() ? Kind.values() : KINDS[2];
    Criteria criteria = Programs.criteria(8 + random.nextInt(25), 1, kinds);
    SourceFile focus = files.get(0);

    Findings touching = CloneSearch.touching(files, Set.of(focus), criteria);

    Findings all = CloneSearch.all(files, criteria);
    assertEquals(clonesIn(all, focus), touching.clones());
    assertEquals(suspectsIn(all, focus), touching.suspects());
  }

  static List<Clone> clonesIn(Findings findings, SourceFile file) {
    return findings.clones().stream()
        .filter(clone -> clone.copies().stream().anyMatch(copy -> copy.file() == file))
        .toList();
  }

  static List<Suspect> suspectsIn(Findings findings, SourceFile file) {
    return findings.suspects().stream().filter(suspect -> suspect.file() == file).toList();
  }

  private static List<SourceFile> randomFiles(Random random) {
    Programs programs = new Programs(random);
    List<SourceFile> files = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      files.add(programs.next("F" + i + ".java"));
    }
    return files;
  }
}
