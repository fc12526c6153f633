package refrain.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import refrain.clones.Clone;
import refrain.clones.CloneSearch;
import refrain.clones.Copy;
import refrain.clones.Criteria;
import refrain.clones.Findings;
import refrain.clones.Kind;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.drift.Drift;
import refrain.workspace.SourceFile;
import refrain.workspace.SourceLoader;

/**
 * The gate that works the accepted duplication out from git. It finds just the part of the merge
 * base's baseline that bears on the changed files.
 */
public final class Since {
  private final MergeBase base;
  private final List<Path> roots;
  private final Criteria criteria;
  private final PathNames names;

  /** Throws {@link refrain.text.BadInput} if there is no merge base. The roots are absolute. */
  public Since(String ref, List<Path> roots, Criteria criteria, PathNames names) {
    this.base = MergeBase.find(roots, ref);
    this.roots = roots;
    this.criteria = criteria;
    this.names = names;
  }

  /** The findings that the merge base does not account for. */
  public Verdict judge(SourceLoader loader, List<SourceFile> files, Findings findings) {
    Revision revision = new Revision(base, roots, loader, files);
    Set<SourceFile> rewritten = rewritten(revision);
    List<Clone> touched = new ArrayList<>();
    for (Clone clone : findings.clones()) {
      if (anyIn(clone.copies(), rewritten)) {
        touched.add(clone);
      }
    }
    List<Findings> searches = oldFindings(revision, revision.oldVersions());
    Findings old = searches.get(searches.size() - 1);
    Survey survey = survey(touched, searches, revision, files);
    Survey written = written(revision);
    Verdict verdict = new Verdict();
    for (Clone clone : touched) {
      List<Copy> unexcused = survey.unexcused(clone);
      if (!unexcused.isEmpty()) {
        List<Copy> added = written.unexcused(clone);
        verdict.add(clone, added.isEmpty() ? unexcused : added);
      }
    }
    List<Suspect> suspects = new ArrayList<>();
    for (Suspect suspect : findings.suspects()) {
      if (revision.changed().contains(suspect.file())
          || revision.changed().contains(suspect.original())) {
        suspects.add(suspect);
      }
    }
    Suspects.judge(suspects, Suspects.stretches(old.suspects(), names), names, verdict);
    for (Divergence edit : Drift.find(reportable(old.clones()), revision::current)) {
      verdict.add(edit);
    }
    return verdict;
  }

  /** Old clones are sought under looser criteria than those that a user would be told of. */
  private List<Clone> reportable(List<Clone> old) {
    List<Clone> clones = new ArrayList<>();
    for (Clone clone : old) {
      int longest = 0;
      for (Copy copy : clone.copies()) {
        longest = Math.max(longest, copy.lines());
      }
      if (longest >= criteria.minLines(clone.kind())
          && (clone.kind() == Kind.NEAR || clone.tokens() >= criteria.minTokens(clone.kind()))
          && (clone.kind() == Kind.EXACT || criteria.kinds().contains(clone.kind()))) {
        clones.add(clone);
      }
    }
    return clones;
  }

  /** The changed files, without those that only went through a formatter. */
  private static Set<SourceFile> rewritten(Revision revision) {
    Set<SourceFile> files = new HashSet<>();
    for (SourceFile file : revision.changed()) {
      SourceFile old = revision.oldVersion(file);
      if (old == null || !new Shape(old.tokens()).isRestyled(new Shape(file.tokens()))) {
        files.add(file);
      }
    }
    return files;
  }

  private List<Findings> oldFindings(Revision revision, Set<SourceFile> focus) {
    List<Findings> searches = new ArrayList<>();
    for (Criteria looser : Survey.accepting(criteria)) {
      searches.add(
          focus.isEmpty()
              ? Findings.NONE
              : CloneSearch.touching(revision.oldWorkspace(), focus, looser));
    }
    return searches;
  }

  /**
   * Excuses the clones by the old duplication of the changed files. That says little about a copy
   * in another file, so where a verdict would rest on such a copy alone, its file is looked at too.
   */
  private Survey survey(
      List<Clone> clones, List<Findings> old, Revision revision, List<SourceFile> files) {
    Survey survey = excused(clones, old, files);
    Set<SourceFile> focus = revision.oldVersions();
    boolean widened = false;
    for (Clone clone : clones) {
      List<Copy> unexcused = survey.unexcused(clone);
      if (!anyIn(unexcused, revision.changed())) {
        for (Copy copy : unexcused) {
          widened |= focus.add(copy.file());
        }
      }
    }
    return widened ? excused(clones, oldFindings(revision, focus), files) : survey;
  }

  private Survey excused(List<Clone> clones, List<Findings> old, List<SourceFile> files) {
    Survey survey = new Survey(names, criteria).mark(clones);
    if (!clones.isEmpty()) {
      Survey accepted = new Survey(names, criteria);
      for (Findings search : old) {
        accepted.mark(search.clones());
      }
      survey.excuse(accepted.stretches(), files);
    }
    return survey;
  }

  private static boolean anyIn(List<Copy> copies, Set<SourceFile> files) {
    for (Copy copy : copies) {
      if (files.contains(copy.file())) {
        return true;
      }
    }
    return false;
  }

  /** The code that the change wrote, rather than kept or moved. It tells a copy from its source. */
  private Survey written(Revision revision) {
    Survey before = new Survey(names, criteria);
    Survey after = new Survey(names, criteria);
    Set<SourceFile> gone = revision.oldVersions();
    for (SourceFile file : revision.changed()) {
      SourceFile old = revision.oldVersion(file);
      if (old == null) {
        after.mark(file, 0, file.tokens().count());
        continue;
      }
      gone.remove(old);
      int[] was = old.tokens().symbols();
      int[] is = file.tokens().symbols();
      int head = Arrays.mismatch(was, is);
      int tail = 0;
      while (head + tail < Math.min(was.length, is.length)
          && was[was.length - 1 - tail] == is[is.length - 1 - tail]) {
        tail++;
      }
      before.mark(old, head, was.length - tail);
      after.mark(file, head, is.length - tail);
    }
    for (SourceFile old : gone) {
      before.mark(old, 0, old.tokens().count());
    }
    after.excuse(before.stretches(), new ArrayList<>(revision.changed()));
    return after;
  }
}
