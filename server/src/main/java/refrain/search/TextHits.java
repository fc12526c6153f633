package refrain.search;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import refrain.search.ShardPlanner.Counted;
import refrain.search.ShardPlanner.Listed;
import refrain.search.ShardPlanner.Narrowed;
import refrain.search.ShardPlanner.Plan;

/** The matches of a scanner in a corpus: first the shards answer, then what is left is scanned. */
final class TextHits implements Hits {
  /** Beyond this many, matches are only counted, and found again if they are wanted. */
  private static final int MOST_KEPT = 200_000;

  private final Corpus corpus;
  private final Scanner scanner;
  private final Cancellation cancellation;
  private final Plan[] plans;

  /** By document, for those that were scanned. */
  private final int[] counts;

  private final @Nullable Spans[] kept;
  private final AtomicLong total = new AtomicLong();
  private final TextReader pageReader;

  TextHits(Corpus corpus, Scanner scanner, Cancellation cancellation) {
    this.corpus = corpus;
    this.scanner = scanner;
    this.cancellation = cancellation;
    this.plans = new Plan[corpus.shards().size()];
    this.counts = new int[corpus.documents().size()];
    this.kept = new Spans[counts.length];
    this.pageReader = corpus.reader();
    askShards();
    scan(unanswered());
  }

  private void askShards() {
    if (plans.length == 0) {
      return;
    }
    ShardPlanner planner = new ShardPlanner(scanner, cancellation);
    Parallel.forEach(
        plans.length,
        () -> {
          TextReader reader = corpus.reader();
          return number -> plans[number] = planner.plan(corpus.shards().get(number), reader);
        });
    for (int number = 0; number < plans.length; number++) {
      if (plans[number] instanceof Counted counted) {
        total.addAndGet(counted.total());
      } else if (plans[number] instanceof Listed listed) {
        total.addAndGet(listed.matches().size());
      }
    }
  }

  private int[] unanswered() {
    int[] documents = new int[counts.length];
    int size = 0;
    Set<Document> ruledOut = corpus.changes().lacking(scanner.required());
    for (int index : corpus.loose()) {
      if (!ruledOut.contains(corpus.documents().get(index))) {
        documents[size++] = index;
      }
    }
    for (int shard = 0; shard < plans.length; shard++) {
      if (plans[shard] instanceof Narrowed narrowed) {
        for (int number = -1; (number = narrowed.documents().nextSetBit(number + 1)) >= 0; ) {
          documents[size++] = corpus.shards().get(shard).indexes()[number];
        }
      }
    }
    return Arrays.copyOf(documents, size);
  }

  private void scan(int[] documents) {
    Parallel.forEach(
        documents.length,
        () -> {
          TextReader reader = corpus.reader();
          return task -> {
            int index = documents[task];
            Spans matches = scan(index, reader);
            counts[index] = matches.size();
            if (matches.size() > 0 && total.addAndGet(matches.size()) <= MOST_KEPT) {
              kept[index] = matches;
            }
          };
        });
  }

  private Spans scan(int index, TextReader reader) {
    cancellation.check();
    reader.read(corpus.documents().get(index));
    Spans matches = new Spans();
    if (reader.length() > 0) {
      scanner.scan(reader.text(), reader.length(), matches);
    }
    return matches;
  }

  @Override
  public long total() {
    return total.get();
  }

  @Override
  public int count(int index) {
    if (!(corpus.documents().get(index) instanceof Document.Stored stored)) {
      return counts[index];
    }
    Plan plan = planOf(index);
    if (plan instanceof Listed listed) {
      Spans matches = listed.matches();
      return matches.firstFrom(stored.shard().end(stored.number()))
          - matches.firstFrom(stored.shard().start(stored.number()));
    }
    return plan instanceof Counted counted && counted.total() > 0 ? NOT_COUNTED : counts[index];
  }

  /** A shard lists its matches only when a page reaches it. */
  private Plan planOf(int index) {
    int number = corpus.shardOf(index);
    if (plans[number] instanceof Counted counted && counted.few() != null) {
      Spans matches = ShardPlanner.listLater(corpus.shards().get(number), counted);
      plans[number] = matches != null ? new Listed(matches) : new Counted(counted.total(), null);
    }
    return plans[number];
  }

  @Override
  public List<Match> in(int index) {
    Document document = corpus.documents().get(index);
    if (document instanceof Document.Stored stored && planOf(index) instanceof Listed listed) {
      int base = stored.shard().start(stored.number());
      int first = listed.matches().firstFrom(base);
      return describe(
          Locator.of(document, pageReader), listed.matches(), first, count(index), base);
    }
    // A file on disk may have changed since it was counted, so its matches are never reused.
    Spans matches = document instanceof Document.OnDisk ? null : kept[index];
    if (matches != null) {
      return describe(Locator.of(document, pageReader), matches, 0, matches.size(), 0);
    }
    matches = scan(index, pageReader);
    return describe(Locator.ofLastRead(document, pageReader), matches, 0, matches.size(), 0);
  }

  private static List<Match> describe(
      Locator locator, Spans spans, int first, int count, int base) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return count;
      }

      @Override
      public Match get(int index) {
        return locator.match(spans.start(first + index) - base, spans.end(first + index) - base);
      }
    };
  }
}
