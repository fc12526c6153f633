package refrain.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Kind;
import refrain.clones.Suspect;
import refrain.text.Range;
import refrain.workspace.Skipped;

/** The phrases that the formats share, as plain text and the same in every locale. */
public final class Wording {
  private static final int LISTED = 6;

  private Wording() {}

  /** As in "12,345". */
  public static String number(long number) {
    StringBuilder digits = new StringBuilder().append(number);
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** As in "1 new clone" and "2 copies". */
  public static String count(long number, String noun) {
    String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    return number(number) + " " + (number == 1 ? noun : plural);
  }

  /** A number that is not negative, rounded to some decimal places, without trailing zeros. */
  public static String decimal(double value, int places) {
    long unit = (long) Math.pow(10, places);
    long units = Math.round(value * unit);
    StringBuilder fraction = new StringBuilder().append(unit + units % unit).replace(0, 1, ".");
    int end = fraction.length();
    while (fraction.charAt(end - 1) == '0') {
      end--;
    }
    return units / unit + (end == 1 ? "" : fraction.substring(0, end));
  }

  /** As in "renamed clone" and "near clone (92% alike)". */
  static String kind(Clone clone) {
    return switch (clone.kind()) {
      case EXACT -> "exact clone";
      case RENAMED -> "renamed clone";
      case NEAR -> "near clone (" + alike(clone) + ")";
      case RUN -> "run";
    };
  }

  static String alike(Clone clone) {
    return Math.min(99, Math.round(clone.similarity() * 100)) + "% alike";
  }

  /** As in "3 copies of 12 lines, 24 removable". */
  static String extent(Clone clone) {
    return count(clone.copies().size(), clone.kind() == Kind.RUN ? "repetition" : "copy")
        + " of "
        + count(clone.copies().get(0).lines(), "line")
        + ", "
        + number(clone.removableLines())
        + " removable";
  }

  /** As in "cart -> order, sum -> total", or "" for none. */
  static String renames(Clone clone, Copy from, Copy to) {
    if (from.equals(to)) {
      return "";
    }
    Map<String, String> renames = clone.renames(from, to);
    StringBuilder text = new StringBuilder();
    int listed = 0;
    for (Map.Entry<String, String> rename : renames.entrySet()) {
      if (listed == LISTED) {
        break;
      }
      text.append(listed++ == 0 ? "" : ", ").append(rename.getKey());
      text.append(" -> ").append(rename.getValue());
    }
    return Escape.controls(text.append(more(renames.size() - listed)).toString());
  }

  /** As in "differs at lines 4, 9-10", or "" for a copy that holds nothing of its own. */
  static String differences(Clone clone, Copy copy) {
    List<Range> ranges = clone.differences(copy);
    if (ranges.isEmpty()) {
      return "";
    }
    boolean oneLine = ranges.size() == 1 && ranges.get(0).lines() == 1;
    StringBuilder text = new StringBuilder(oneLine ? "differs at line " : "differs at lines ");
    int listed = Math.min(ranges.size(), LISTED);
    for (int i = 0; i < listed; i++) {
      Range range = ranges.get(i);
      text.append(i == 0 ? "" : ", ").append(range.start().line());
      text.append(range.lines() > 1 ? "-" + range.end().line() : "");
    }
    return text.append(more(ranges.size() - listed)).toString();
  }

  /** The end of a list that was cut short, or "" for a whole one. */
  static String more(long leftOut) {
    return leftOut > 0 ? " and " + number(leftOut) + " more" : "";
  }

  /** As in "'width' is probably meant to be 'height'". */
  static String mistake(Suspect suspect) {
    return Escape.controls(
        "'" + suspect.found() + "' is probably meant to be '" + suspect.expected() + "'");
  }

  /** As in "3 clones in 8 files: 24 of 80 lines duplicated (30%), 12 removable." */
  static String totals(Outcome outcome) {
    Summary summary = outcome.summary();
    int clones = outcome.findings().clones().size();
    int suspects = outcome.findings().suspects().size();
    String found =
        (clones == 0 ? "No clones" : count(clones, "clone"))
            + (suspects == 0 ? "" : " and " + count(suspects, "forgotten rename"))
            + " in "
            + count(summary.files(), "file");
    if (clones == 0) {
      return found + " (" + count(summary.lines(), "line") + ").";
    }
    return found
        + ": "
        + number(summary.duplicatedLines())
        + " of "
        + count(summary.lines(), "line")
        + " duplicated ("
        + decimal(summary.percent(), 1)
        + "%), "
        + number(summary.removableLines())
        + " removable.";
  }

  /** As in "4 skipped: 3 generated, 1 minified." */
  public static String skipped(List<Skipped> skipped) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Skipped entry : skipped) {
      counts.put(entry.reason(), counts.getOrDefault(entry.reason(), 0) + 1);
    }
    StringBuilder text = new StringBuilder(number(skipped.size())).append(" skipped");
    String separator = ": ";
    for (Map.Entry<String, Integer> reason : counts.entrySet()) {
      text.append(separator).append(number(reason.getValue())).append(' ').append(reason.getKey());
      separator = ", ";
    }
    return text.append('.').toString();
  }
}
