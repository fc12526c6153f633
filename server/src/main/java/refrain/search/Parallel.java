package refrain.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** A loop on all cores. Most queries are over before a thread could start, so it begins alone. */
final class Parallel {
  private static final long ALONE_NANOS = 2_000_000;

  private final int count;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  private Parallel(int count) {
    this.count = count;
  }

  /** Runs each index once. Each thread gets a worker of its own, which may keep buffers. */
  static void forEach(int count, Supplier<IntConsumer> workers) {
    Parallel loop = new Parallel(count);
    IntConsumer own = workers.get();
    long started = System.nanoTime();
    while (loop.next.get() < count && System.nanoTime() - started < ALONE_NANOS) {
      own.accept(loop.next.getAndIncrement());
    }
    int left = count - loop.next.get();
    if (left > 0) {
      run(Math.min(cores(), left), () -> loop.work(workers.get()), loop);
    }
  }

  /** Runs a task on several threads at once, the caller's among them. */
  static void together(int threads, Runnable task) {
    run(threads, task, new Parallel(0));
  }

  static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  private void work(IntConsumer worker) {
    for (int index; failure.get() == null && (index = next.getAndIncrement()) < count; ) {
      worker.accept(index);
    }
  }

  private static void run(int threads, Runnable task, Parallel loop) {
    Runnable guarded =
        () -> {
          try {
            task.run();
          } catch (RuntimeException | Error e) {
            loop.failure.compareAndSet(null, e);
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int number = 1; number < threads; number++) {
      Thread thread = new Thread(guarded, "refrain-search-" + number);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    guarded.run();
    for (Thread thread : others) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        loop.failure.compareAndSet(null, new CancellationException("interrupted"));
      }
    }
    Throwable thrown = loop.failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    }
  }
}
