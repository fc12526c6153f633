package refrain.clones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** A loop on all cores. Unlike a parallel stream, it loads next to no classes. */
final class Cores extends RecursiveAction {
  /** The common pool is one thread short, and a caller that waits for it takes no work back. */
  private static final ForkJoinPool POOL = new ForkJoinPool();

  private final int from;
  private final int to;
  private final IntConsumer body;

  private Cores(int from, int to, IntConsumer body) {
    this.from = from;
    this.to = to;
    this.body = body;
  }

  static void forEach(int count, IntConsumer body) {
    if (count > 0) {
      POOL.invoke(new Cores(0, count, body));
    }
  }

  static <T, R> List<R> map(List<T> inputs, Function<T, R> function) {
    List<R> results = new ArrayList<>(Collections.nCopies(inputs.size(), null));
    forEach(inputs.size(), i -> results.set(i, function.apply(inputs.get(i))));
    return results;
  }

  @Override
  protected void compute() {
    if (to - from == 1) {
      body.accept(from);
    } else {
      int middle = (from + to) >>> 1;
      invokeAll(new Cores(from, middle, body), new Cores(middle, to, body));
    }
  }
}
