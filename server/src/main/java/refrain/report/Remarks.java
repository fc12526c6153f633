package refrain.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import refrain.clones.Clone;
import refrain.clones.Copy;
import refrain.clones.Kind;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.lexer.Symbol;

/** Turns an outcome into one {@link Remark} for each copy, suspect and diverged edit. */
final class Remarks {
  /** Takes one remark, and says whether it wants more. */
  interface Taker {
    boolean take(Remark remark) throws IOException;
  }

  /** A clone's remarks together name about this many other places, or a few each. */
  private static final int OTHERS_IN_A_CLONE = 2500;

  private static final int FEWEST_OTHERS = 5;
  private static final int MOST_OTHERS = 99;
  private static final long FNV_PRIME = 0x100000001b3L;

  private final Outcome outcome;
  private final Map<Long, Integer> timesSeen = new HashMap<>();

  Remarks(Outcome outcome) {
    this.outcome = outcome;
  }

  long count() {
    long count = (long) outcome.findings().suspects().size() + outcome.diverged().size();
    for (Clone clone : outcome.findings().clones()) {
      count += clone.copies().size();
    }
    return count;
  }

  /** In the order in which a limit should keep them: what is new, then what is likely a bug. */
  void handTo(Taker taker) throws IOException {
    for (boolean isNew : new boolean[] {true, false}) {
      for (Suspect suspect : outcome.findings().suspects()) {
        if (outcome.isNew(suspect) == isNew && !taker.take(about(suspect))) {
          return;
        }
      }
      for (Clone clone : outcome.findings().clones()) {
        if ((!isNew || outcome.isNew(clone)) && !handCopies(clone, isNew, taker)) {
          return;
        }
      }
      for (Divergence diverged : outcome.diverged()) {
        if (isNew && !taker.take(about(diverged))) {
          return;
        }
      }
    }
  }

  private boolean handCopies(Clone clone, boolean isNew, Taker taker) throws IOException {
    Copy original = outcome.original(clone);
    List<Copy> copies = clone.copies();
    int most = Math.max(FEWEST_OTHERS, Math.min(MOST_OTHERS, OTHERS_IN_A_CLONE / copies.size()));
    String previousPath = "";
    int nthInFile = 0;
    for (Copy copy : copies) {
      Place place = outcome.place(copy);
      nthInFile = place.path().equals(previousPath) ? nthInFile + 1 : 0;
      previousPath = place.path();
      if (outcome.isNew(clone, copy) != isNew) {
        continue;
      }
      Remark remark =
          new Remark(
              Rule.of(clone.kind()),
              place,
              isNew,
              fingerprint(clone.kind().label() + " " + outline(copy) + " " + nthInFile, place),
              lead(clone, place, isNew),
              others(copies, copy, original, most),
              copies.size() - 1,
              details(clone, original, copy));
      if (!taker.take(remark)) {
        return false;
      }
    }
    return true;
  }

  private static String lead(Clone clone, Place place, boolean isNew) {
    String kind = (isNew ? "new " : "") + Wording.kind(clone);
    return Character.toUpperCase(kind.charAt(0))
        + kind.substring(1)
        + " of "
        + Wording.count(place.range().lines(), "line")
        + (clone.kind() == Kind.RUN ? ", repeated at " : ", also at ");
  }

  /** The original leads, since it is where the others came from. */
  private List<Place> others(List<Copy> copies, Copy own, Copy original, int most) {
    List<Place> others = new ArrayList<>();
    if (!own.equals(original)) {
      others.add(outcome.place(original));
    }
    for (int i = 0; i < copies.size() && others.size() < most; i++) {
      Copy copy = copies.get(i);
      if (!copy.equals(own) && !copy.equals(original)) {
        others.add(outcome.place(copy));
      }
    }
    return others;
  }

  private static String details(Clone clone, Copy original, Copy copy) {
    String renames = Wording.renames(clone, original, copy);
    String differences = Wording.differences(clone, copy);
    return (renames.isEmpty() ? "" : " Renamed: " + renames + ".")
        + (differences.isEmpty() ? "" : " It " + differences + ".");
  }

  private Remark about(Suspect suspect) {
    Place place = outcome.place(suspect);
    boolean isNew = outcome.isNew(suspect);
    String mistake = Wording.mistake(suspect);
    return new Remark(
        Rule.FORGOTTEN_RENAME,
        place,
        isNew,
        fingerprint(suspect.found() + " " + suspect.expected(), place),
        (isNew ? "New forgotten" : "Forgotten") + " rename: " + mistake + ", in this copy of ",
        List.of(outcome.original(suspect)),
        1,
        "");
  }

  private Remark about(Divergence diverged) {
    Place place = outcome.place(diverged);
    List<Copy> siblings = diverged.siblings();
    return new Remark(
        Rule.DIVERGED,
        place,
        true,
        fingerprint(Rule.DIVERGED.id(), place),
        "Other copies lack this change: ",
        siblings.stream().limit(FEWEST_OTHERS).map(outcome::place).toList(),
        siblings.size(),
        "");
  }

  /** A hash of a copy without its names and literals. No other copy has a say in it. */
  private static long outline(Copy copy) {
    int[] symbols = copy.file().tokens().symbols();
    long hash = 0;
    for (int token = copy.firstToken(); token < copy.endToken(); token++) {
      int kind = Symbol.kind(symbols[token]);
      hash = hash * FNV_PRIME + (kind <= Symbol.LITERAL ? kind : Symbol.word(symbols[token]));
    }
    return hash;
  }

  /** FNV-1a of what is found and its path, and a number to tell equal ones apart. */
  private String fingerprint(String content, Place place) {
    String identity = content + "\n" + place.path();
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < identity.length(); i++) {
      hash = (hash ^ identity.charAt(i)) * FNV_PRIME;
    }
    return HexFormat.of().toHexDigits(hash) + ":" + timesSeen.merge(hash, 1, Integer::sum);
  }
}
