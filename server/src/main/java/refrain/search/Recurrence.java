package refrain.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import refrain.suffix.IntList;

/** How far the text from one place on, the rest of its file, occurs at other places too. */
public final class Recurrence {
  /** An index is asked for this many bytes of a longer rest, and the candidates are scanned. */
  private static final int LONGEST_LITERAL = 256;

  private final Corpus corpus;
  private final byte[] own;
  private final int start;
  private final byte[] rest;
  private final Cancellation cancellation;

  /** Knuth, Morris and Pratt's table: the longest proper border of each prefix of the rest. */
  private final int[] borders;

  /**
   * The file counts with this text, in the form of {@link Utf8}, whether the corpus has it or not.
   */
  public Recurrence(Corpus corpus, Path file, byte[] text, int start, BooleanSupplier cancelled) {
    this.corpus = corpus.holding(file, text);
    this.own = text;
    this.start = start;
    this.rest = Arrays.copyOfRange(text, start, text.length);
    this.cancellation = new Cancellation(cancelled);
    this.borders = new int[rest.length + 1];
    for (int length = 2; length <= rest.length; length++) {
      borders[length] = next(borders[length - 1], rest[length - 1]);
    }
  }

  /** The most bytes of the rest that stand anywhere else. They may end inside a character. */
  public int longest() {
    AtomicInteger longest = new AtomicInteger();
    IntList unprobed = new IntList();
    Arrays.stream(corpus.loose()).forEach(unprobed::add);
    for (ShardView view : corpus.shards()) {
      cancellation.check();
      try {
        longest.set(new ShardProbe(view, rest).longest(0, longest.get()));
      } catch (IOException e) {
        view.shard().markDamaged();
        Arrays.stream(view.visibleIndexes()).forEach(unprobed::add);
      }
    }
    Parallel.forEach(
        unprobed.size(),
        () -> {
          TextReader reader = corpus.reader();
          return task -> {
            cancellation.check();
            reader.read(corpus.documents().get(unprobed.get(task)));
            longest.accumulateAndGet(longestIn(reader.text(), reader.length()), Math::max);
          };
        });
    return longest.get();
  }

  private int longestIn(byte[] text, int length) {
    int itself = text == own ? start : -1;
    int longest = 0;
    int matched = 0;
    for (int at = 0; at < length; ) {
      matched = next(matched, text[at++]);
      if (matched > longest) {
        longest = Math.max(longest, at - matched == itself ? borders[matched] : matched);
      }
    }
    return longest;
  }

  private int next(int matched, byte unit) {
    int border = matched == rest.length ? borders[matched] : matched;
    while (border > 0 && rest[border] != unit) {
      border = borders[border];
    }
    return rest[border] == unit ? border + 1 : 0;
  }

  /** The first places that hold all of the rest. */
  public List<Place> places(int limit) {
    int head = Utf8.startOf(rest, Math.min(rest.length, LONGEST_LITERAL));
    Literals literal = new Literals(List.of(new String(rest, 0, head, UTF_8)), false, false);
    Hits hits = new TextHits(corpus, head == rest.length ? literal : whole(literal), cancellation);
    List<Place> places = new ArrayList<>();
    new Results(hits, corpus.documents().size(), cancellation)
        .forEach(0, limit, match -> places.add(new Place(match.path(), match.range())));
    return places;
  }

  private Scanner whole(Literals head) {
    return new Scanner() {
      @Override
      public void scan(byte[] text, int length, Spans matches) {
        int matched = 0;
        for (int at = 0; at < length; ) {
          matched = next(matched, text[at++]);
          if (matched == rest.length) {
            matches.add(at - matched, at);
            matched = 0;
          }
        }
      }

      @Override
      public List<Literals> required() {
        return List.of(head);
      }
    };
  }
}
