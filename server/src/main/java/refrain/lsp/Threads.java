package refrain.lsp;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import refrain.live.Worker;

/**
 * Where requests are answered. A request is cancelled by cancelling the future that it was given,
 * and work that has not begun by then is dropped.
 */
final class Threads {
  /** More than one, so that a slow search which nobody cancels does not hold up the next. */
  private static final int SEARCHES = 3;

  private final Worker worker;
  private final Executor searches = Executors.newFixedThreadPool(SEARCHES);

  /** One at a time, since each takes much memory. */
  private final Executor surveys = Executors.newSingleThreadExecutor();

  Threads(Worker worker) {
    this.worker = worker;
  }

  /** For quick work on the findings, after the changes so far. */
  <T> CompletableFuture<T> onWorker(Supplier<T> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    worker.query(() -> complete(answer, work), answer::isDone);
    return answer;
  }

  /** The same, once the worker's other jobs have made a condition true. */
  <T> CompletableFuture<T> onWorkerWhen(BooleanSupplier condition, Supplier<T> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    worker.job(
        () -> {
          if (condition.getAsBoolean()) {
            complete(answer, work);
          }
          return answer.isDone();
        });
    return answer;
  }

  /** For long work: {@code prepare} runs on the worker, and what it returns runs beside it. */
  <T> CompletableFuture<T> survey(Supplier<Supplier<T>> prepare) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    worker.query(
        () -> {
          try {
            Supplier<T> work = prepare.get();
            surveys.execute(() -> complete(answer, work));
          } catch (RuntimeException | Error e) {
            answer.completeExceptionally(e);
          }
        },
        answer::isDone);
    return answer;
  }

  /** For work on the search index. It is told how to ask whether it has been cancelled. */
  <T> CompletableFuture<T> search(Function<BooleanSupplier, T> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    searches.execute(() -> complete(answer, () -> work.apply(answer::isDone)));
    return answer;
  }

  private static <T> void complete(CompletableFuture<T> answer, Supplier<T> work) {
    try {
      if (!answer.isDone()) {
        answer.complete(work.get());
      }
    } catch (CancellationException e) {
      answer.cancel(false);
    } catch (RuntimeException | Error e) {
      answer.completeExceptionally(e);
    }
  }
}
