package refrain.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The longest matches of a snippet as it is spelled. Shards are probed, and the rest is read. */
final class ExactMatches implements LongestMatches {
  private static final long NOWHERE = Long.MAX_VALUE;

  private final Corpus corpus;
  private final byte[] snippet;
  private final int least;
  private final Cancellation cancellation;

  /** The byte at which each character starts, and last the length. */
  private final int[] offsets;

  private final List<Probe> probes = new ArrayList<>();
  private @Nullable SnippetScan scan;

  private static final class Probe {
    final ShardProbe shard;

    /** No match that is long enough starts before this byte of the snippet. */
    int resume;

    /** No match from the latest start has more bytes. */
    int most;

    Probe(ShardProbe shard) {
      this.shard = shard;
    }
  }

  ExactMatches(Corpus corpus, byte[] snippet, int least, Cancellation cancellation) {
    this.corpus = corpus;
    this.snippet = snippet;
    this.least = least;
    this.cancellation = cancellation;
    this.offsets = Utf8.offsets(snippet);
    for (ShardView view : corpus.shards()) {
      probes.add(new Probe(new ShardProbe(view, snippet)));
    }
    if (corpus.loose().length > 0 && least < offsets.length) {
      read(corpus.loose());
    }
  }

  private void read(int[] documents) {
    if (scan == null) {
      scan = new SnippetScan(corpus, snippet, least, cancellation);
    }
    scan.read(documents);
  }

  @Override
  public @Nullable Found at(int start) {
    int character = Arrays.binarySearch(offsets, start);
    if (least >= offsets.length - character) {
      return null;
    }
    cancellation.check();
    int shortest = offsets[character + least] - start;
    int longest = Math.max(shortest - 1, scanned(character));
    for (Probe probe : probes) {
      try {
        if (probe.shard.isSpent()) {
          return scanInstead(probe, start);
        }
        if (start >= probe.resume) {
          // Later starts need other numbers of bytes, but never fewer than this.
          probe.resume = probe.shard.absentGram(start, start + least) + 1;
          longest = start < probe.resume ? longest : probe.shard.longest(start, longest);
        }
        probe.most = start < probe.resume ? 0 : longest;
      } catch (IOException e) {
        probe.shard.view().shard().markDamaged();
        return scanInstead(probe, start);
      }
    }
    return longest < shortest ? null : first(character, Utf8.startOf(snippet, start + longest));
  }

  /** The bytes of the longest match in the documents that were read. */
  private int scanned(int character) {
    return scan == null
        ? 0
        : offsets[character + scan.statistics().length(character)] - offsets[character];
  }

  private @Nullable Found first(int character, int end) {
    int start = offsets[character];
    long place =
        scan != null && scanned(character) == end - start
            ? scan.statistics().place(character)
            : NOWHERE;
    for (Probe probe : probes) {
      ShardView view = probe.shard.view();
      if (probe.most < end - start || view.indexes()[view.visible().nextSetBit(0)] > place >> 32) {
        continue;
      }
      try {
        int position = probe.shard.first(start, end);
        if (position >= 0) {
          int number = view.shard().documentAt(position);
          long document = view.indexes()[number];
          place = Math.min(place, document << 32 | (position - view.shard().start(number)));
        }
      } catch (IOException e) {
        view.shard().markDamaged();
        return scanInstead(probe, start);
      }
    }
    return place == NOWHERE
        ? null
        : new Found(end, (int) (place >> 32), (int) place, (int) place + end - start);
  }

  private @Nullable Found scanInstead(Probe probe, int start) {
    probes.remove(probe);
    read(probe.shard.view().visibleIndexes());
    return at(start);
  }

  @Override
  public List<Place> places(List<Found> found) {
    TextReader reader = corpus.reader();
    return Places.of(
        found,
        document -> {
          Locator locator = Locator.of(corpus.documents().get(document), reader);
          return match -> locator.place(match.from(), match.to());
        });
  }
}
