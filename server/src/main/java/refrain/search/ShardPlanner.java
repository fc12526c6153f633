package refrain.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refrain.search.SuffixReader.Interval;

/** Gets from each shard as much of a query's answer as its suffix array can give cheaply. */
final class ShardPlanner {
  /** What a shard knows. */
  sealed interface Plan {}

  /** The number of matches, and the occurrences if they are few enough to list. */
  record Counted(long total, @Nullable List<Interval> few) implements Plan {}

  /** The matches, as positions in the shard's text. */
  record Listed(Spans matches) implements Plan {}

  /** Only these documents can match, and they must be scanned. */
  record Narrowed(BitSet documents) implements Plan {}

  /** Listing an occurrence costs about as much as scanning this many bytes. */
  private static final int BYTES_PER_OCCURRENCE = 48;

  /** Where occurrences lie closer than this, a scan fills a page sooner than a sort. */
  private static final int DENSE = 1024;

  private static final int MAX_ODD_PERIODS = 8;
  private static final int MAX_EXTENSIONS = 256;

  private final Scanner scanner;
  private final Cancellation cancellation;

  /** For each required set, its members. */
  private final List<List<Lookup>> required = new ArrayList<>();

  /** Set if the pattern is one string, which can then be counted without listing. */
  private final @Nullable Overlaps overlaps;

  /**
   * How a string can overlap itself. {@code byPeriod} extends it by its least period, and {@code
   * reach} such steps clear it. Each of {@code others} extends it by a period that is no multiple.
   */
  private record Overlaps(@Nullable Lookup byPeriod, int reach, List<Lookup> others) {
    static @Nullable Overlaps of(Literals literals) {
      int[] string = literals.members().get(0);
      List<Integer> periods = literals.periods();
      if (periods.isEmpty()) {
        return new Overlaps(null, 1, List.of());
      }
      int least = periods.get(0);
      List<Lookup> others = new ArrayList<>();
      for (int period : periods) {
        if (period % least != 0) {
          if (others.size() == MAX_ODD_PERIODS) {
            return null;
          }
          others.add(new Lookup(string, string.length - period, literals.ignoreCase()));
        }
      }
      Lookup byPeriod = new Lookup(string, string.length - least, literals.ignoreCase());
      return new Overlaps(byPeriod, (string.length + least - 1) / least, others);
    }
  }

  ShardPlanner(Scanner scanner, Cancellation cancellation) {
    this.scanner = scanner;
    this.cancellation = cancellation;
    for (Literals literals : scanner.required()) {
      List<Lookup> members = new ArrayList<>();
      for (int[] member : literals.members()) {
        members.add(new Lookup(member, 0, literals.ignoreCase()));
      }
      required.add(members);
    }
    overlaps =
        scanner instanceof Literals one && one.members().size() == 1 && !one.wholeWord()
            ? Overlaps.of(one)
            : null;
  }

  Plan plan(ShardView view, TextReader reader) {
    try {
      SuffixReader suffixes = new SuffixReader(view.shard());
      return scanner instanceof Literals literals
          ? answer(view, suffixes, literals.wholeWord(), reader)
          : narrow(view, suffixes);
    } catch (IOException e) {
      view.shard().markDamaged();
      return new Narrowed(view.visible());
    }
  }

  /** Lists what was only counted, or returns null if a scan has to. */
  static @Nullable Spans listLater(ShardView view, Counted counted) {
    try {
      return counted.few == null
          ? null
          : list(view, new SuffixReader(view.shard()), counted.few, false);
    } catch (IOException e) {
      view.shard().markDamaged();
      return null;
    }
  }

  private Plan answer(ShardView view, SuffixReader suffixes, boolean wholeWord, TextReader reader)
      throws IOException {
    List<Interval> found = find(required.get(0), suffixes);
    long occurrences = Lookup.occurrences(found);
    if (occurrences == 0) {
      return new Counted(0, null);
    }
    BitSet hidden = view.hidden();
    long hiddenBytes = view.bytesOf(hidden);
    long listing = occurrences * BYTES_PER_OCCURRENCE;
    long scanning = view.shard().length() - hiddenBytes;
    if (overlaps != null && hiddenBytes < Math.min(listing, scanning)) {
      long total = count(found, overlaps, suffixes);
      if (total >= 0) {
        boolean few = occurrences * DENSE < view.shard().length();
        return new Counted(total - scan(view.shard(), hidden, reader), few ? found : null);
      }
    }
    return listing < scanning
        ? new Listed(list(view, suffixes, found, wholeWord))
        : new Narrowed(view.visible());
  }

  /**
   * The number of matches that do not overlap, or -1 if counting would not pay. Occurrences one
   * period apart form chains, and a chain has a match at every {@code reach}-th link. The chains of
   * more than j links number the occurrences of the string extended by j periods, less those of it
   * extended by one more.
   */
  private static long count(List<Interval> found, Overlaps overlaps, SuffixReader suffixes)
      throws IOException {
    if (overlaps.byPeriod == null) {
      return Lookup.occurrences(found);
    }
    for (Lookup other : overlaps.others) {
      if (!other.after(found, suffixes).isEmpty()) {
        return -1;
      }
    }
    long total = 0;
    List<Interval> extended = found;
    for (int periods = 0; !extended.isEmpty(); periods++) {
      if (periods == MAX_EXTENSIONS) {
        return -1;
      }
      List<Interval> further = overlaps.byPeriod.after(extended, suffixes);
      if (periods % overlaps.reach == 0) {
        total += Lookup.occurrences(extended) - Lookup.occurrences(further);
      }
      extended = further;
    }
    return total;
  }

  private long scan(Shard shard, BitSet documents, TextReader reader) {
    long total = 0;
    for (int number = -1; (number = documents.nextSetBit(number + 1)) >= 0; ) {
      cancellation.check();
      reader.read(shard.documents().get(number));
      Spans matches = new Spans();
      scanner.scan(reader.text(), reader.length(), matches);
      total += matches.size();
    }
    return total;
  }

  private static Spans list(
      ShardView view, SuffixReader suffixes, List<Interval> found, boolean wholeWord)
      throws IOException {
    Spans matches = new Spans();
    boolean showsAll = view.hidden().isEmpty();
    for (Interval interval : found) {
      suffixes.forEachSuffix(
          interval,
          start -> {
            int end = start + interval.depth();
            if ((!wholeWord || Words.isWhole(view.shard().text(), start, end))
                && (showsAll || view.shows(start))) {
              matches.add(start, end);
            }
          });
    }
    matches.sort();
    matches.dropOverlaps();
    return matches;
  }

  private Plan narrow(ShardView view, SuffixReader suffixes) throws IOException {
    BitSet candidates = (BitSet) view.visible().clone();
    for (List<Lookup> members : required) {
      List<Interval> found = find(members, suffixes);
      if (Lookup.occurrences(found) * BYTES_PER_OCCURRENCE < view.bytesOf(candidates)) {
        BitSet holding = new BitSet();
        for (Interval interval : found) {
          suffixes.forEachSuffix(interval, start -> holding.set(view.shard().documentAt(start)));
        }
        candidates.and(holding);
      }
    }
    return new Narrowed(candidates);
  }

  private List<Interval> find(List<Lookup> members, SuffixReader suffixes) throws IOException {
    List<Interval> found = new ArrayList<>();
    for (Lookup member : members) {
      cancellation.check();
      found.addAll(member.after(List.of(suffixes.all()), suffixes));
    }
    return found;
  }
}
