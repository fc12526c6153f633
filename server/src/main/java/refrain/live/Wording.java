package refrain.live;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import refrain.clones.Copy;
import refrain.clones.Kind;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.text.Range;

/** The sentences that describe findings to the person who edits a file. Each is one line. */
public final class Wording {
  private static final int LISTED = 3;

  private Wording() {}

  public static String of(Occurrence here) {
    Copy other = here.others(1).get(0);
    int lines = here.copy().range().lines();
    String these = lines == 1 ? "This line is" : "These " + lines + " lines are";
    String places = place(other, here.copy()) + andOthers(here.otherCount() - 1);
    Map<String, String> renames = here.renamesFrom(other);
    String renamed = renames.isEmpty() ? "" : " (" + renames(renames, LISTED) + ")";
    return switch (here.duplicate().kind()) {
      case EXACT -> these + " also " + places + ".";
      case RENAMED -> these + " also " + places + variation(here, renamed) + ".";
      case NEAR -> these + " nearly the same " + places + renamed + ": " + likeness(here) + ".";
      case RUN ->
          these
              + " written "
              + (here.otherCount() + 1)
              + " times in a row, and could be a loop"
              + (renames.isEmpty() ? "" : " over " + some(renames.values(), LISTED))
              + ".";
    };
  }

  public static String of(Suspect suspect) {
    Path path = suspect.file().path();
    return "Should '"
        + suspect.file().tokens().spelling(suspect.token())
        + "' be '"
        + suspect.expected()
        + "'? It was renamed everywhere else in this copy of the code "
        + place(
            suspect.original().path(),
            suspect.original().tokens().line(suspect.originalToken()),
            path)
        + ".";
  }

  public static String of(Divergence divergence) {
    List<Copy> siblings = divergence.siblings();
    return "The copy "
        + place(siblings.get(0), divergence.copy())
        + (siblings.size() == 1
            ? " lacks"
            : " and " + count(siblings.size() - 1, "other") + " lack")
        + " this change.";
  }

  /** A few words for a line above the copy. */
  public static String headline(Occurrence here) {
    Kind kind = here.duplicate().kind();
    if (kind == Kind.RUN) {
      return "Repeats " + (here.otherCount() + 1) + " times in a row";
    }
    String where = place(here.next(), here.copy());
    return copies(here) + (here.otherCount() == 1 ? ", " : ", the next ") + where;
  }

  /** A heading for the list of the other copies. */
  public static String title(Occurrence here) {
    String lines = count(here.copy().range().lines(), "line");
    Kind kind = here.duplicate().kind();
    if (kind == Kind.RUN) {
      return lines + ", written " + (here.otherCount() + 1) + " times in a row";
    }
    return lines + " with " + copies(here) + (kind == Kind.NEAR ? " (" + likeness(here) + ")" : "");
  }

  /** Where a copy is, for somebody who looks at another: "in Cart.java:6" or "at line 40". */
  public static String place(Copy copy, Copy from) {
    return place(copy.file().path(), copy.range().start().line(), from.file().path());
  }

  public static String renames(Map<String, String> renames, int limit) {
    List<String> pairs = new ArrayList<>();
    renames.forEach((from, to) -> pairs.add(from + " → " + to));
    return some(pairs, limit);
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Names as few folders as tell the two files apart. */
  private static String place(Path path, int line, Path from) {
    if (path.equals(from)) {
      return "at line " + line;
    }
    int names = path.getNameCount();
    int first = names - 1;
    while (first > 0 && from.endsWith(path.subpath(first, names))) {
      first--;
    }
    String name = path.subpath(first, names).toString().replace(File.separatorChar, '/');
    return "in " + name.replaceAll("\\p{Cntrl}", "?") + ":" + line;
  }

  private static String copies(Occurrence here) {
    int count = here.otherCount();
    return count + " " + here.duplicate().kind().label() + (count == 1 ? " copy" : " copies");
  }

  private static String andOthers(int others) {
    return others == 0 ? "" : " and " + count(others, "other place");
  }

  /** The first of the other copies may be an exact one, though some later copy is not. */
  private static String variation(Occurrence here, String renamed) {
    if (!renamed.isEmpty()) {
      return ", renamed" + renamed;
    }
    return here.otherCount() == 1 ? ", with other literals" : ", with other names or literals";
  }

  private static String likeness(Occurrence here) {
    String alike = Math.min(99, Math.round(100 * here.duplicate().similarity())) + "% alike";
    Set<String> lines = new LinkedHashSet<>();
    for (Range range : here.duplicate().differences(here.copy())) {
      lines.add(range.start().line() + (range.lines() == 1 ? "" : "–" + range.end().line()));
    }
    return lines.isEmpty()
        ? alike + ", with more code there"
        : alike + ", differing at line " + some(lines, LISTED);
  }

  private static String some(Collection<String> items, int limit) {
    String shown = String.join(", ", items.stream().limit(limit).toList());
    return items.size() <= limit ? shown : shown + " and " + (items.size() - limit) + " more";
  }
}
