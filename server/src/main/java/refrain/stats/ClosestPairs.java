package refrain.stats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Coverage;
import refrain.workspace.SourceFile;

/**
 * Finds the pairs of files that share the most lines.
 *
 * <p>A clone in a thousand files makes half a million pairs. But no file shares more with another
 * than it has duplicated in all. So files are tried in that order, until none can beat the last of
 * the best pairs so far.
 */
final class ClosestPairs {
  private record Member(Copy copy, Set<SourceFile> cloneFiles) {}

  private final int wanted;
  private final Map<SourceFile, List<Member>> members = new HashMap<>();
  private final List<FilePair> best = new ArrayList<>();

  private ClosestPairs(List<Clone> clones, int wanted) {
    this.wanted = wanted;
    for (Clone clone : clones) {
      var files = new HashSet<SourceFile>();
      for (Copy copy : clone.copies()) {
        files.add(copy.file());
        members
            .computeIfAbsent(copy.file(), file -> new ArrayList<>())
            .add(new Member(copy, files));
      }
    }
    for (List<Member> inFile : members.values()) {
      inFile.sort(Comparator.comparing(Member::copy));
    }
  }

  /** Most lines first. */
  static List<FilePair> among(List<Clone> clones, Coverage coverage, int wanted) {
    var search = new ClosestPairs(clones, wanted);
    var files = new ArrayList<>(search.members.keySet());
    files.sort(
        Comparator.comparingInt((SourceFile file) -> -coverage.duplicatedLines(file))
            .thenComparing(SourceFile::path));
    var tried = new HashSet<SourceFile>();
    for (SourceFile file : files) {
      if (coverage.duplicatedLines(file) <= search.linesToBeat()) {
        break;
      }
      tried.add(file);
      search.pairUp(file, tried);
    }
    return search.best;
  }

  private void pairUp(SourceFile file, Set<SourceFile> tried) {
    var tallies = new HashMap<SourceFile, Tally>();
    for (Member member : membersOf(file)) {
      for (SourceFile other : member.cloneFiles) {
        if (!tried.contains(other)) {
          tallies.computeIfAbsent(other, unused -> new Tally()).add(member.copy);
        }
      }
    }
    tallies.entrySet().stream()
        .filter(entry -> entry.getValue().lines > linesToBeat())
        .sorted(Map.Entry.comparingByKey(Comparator.comparing(SourceFile::path)))
        .toList()
        .forEach(entry -> offer(file, entry.getKey(), entry.getValue().lines));
  }

  private void offer(SourceFile file, SourceFile other, int linesInFile) {
    var inOther = new Tally();
    for (Member member : membersOf(other)) {
      if (member.cloneFiles.contains(file)) {
        inOther.add(member.copy);
      }
    }
    int lines = Math.min(linesInFile, inOther.lines);
    if (lines > linesToBeat()) {
      boolean inOrder = file.path().compareTo(other.path()) < 0;
      best.add(new FilePair(inOrder ? file : other, inOrder ? other : file, lines));
      best.sort(Comparator.comparingInt(FilePair::sharedLines).reversed());
      best.subList(Math.min(wanted, best.size()), best.size()).clear();
    }
  }

  private List<Member> membersOf(SourceFile file) {
    return members.getOrDefault(file, List.of());
  }

  private int linesToBeat() {
    return best.size() < wanted ? 0 : best.get(wanted - 1).sharedLines();
  }

  /** Counts the lines of one file's copies, which come in order. A line counts once. */
  private static final class Tally {
    int lines;
    private int lastLine;

    void add(Copy copy) {
      lines += Math.max(0, copy.endLine() - Math.max(lastLine, copy.startLine() - 1));
      lastLine = Math.max(lastLine, copy.endLine());
    }
  }
}
