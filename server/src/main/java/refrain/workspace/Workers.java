package refrain.workspace;

import java.util.ArrayDeque;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on the other cores while one thread adds them, and then on that thread too.
 *
 * <p>The first failure drops the remaining tasks and is thrown to the adding thread. Passing it on
 * allocates nothing, so that an {@link OutOfMemoryError} arrives as well.
 */
final class Workers implements AutoCloseable, Runnable {
  private final ArrayDeque<Runnable> waiting = new ArrayDeque<>();
  private final SourceLoader.Progress progress;
  private int threadsLeft = Runtime.getRuntime().availableProcessors() - 1;
  private int added;
  private int done;
  private int running;
  private boolean closed;
  private @Nullable Throwable failure;

  Workers(SourceLoader.Progress progress) {
    this.progress = progress;
  }

  synchronized void add(Runnable task) {
    throwFailure();
    waiting.add(task);
    added++;
    if (threadsLeft > 0 && waiting.size() > 1) {
      threadsLeft--;
      var thread = new Thread(this, "refrain-read");
      thread.setDaemon(true);
      thread.start();
    }
    notifyAll();
  }

  /** Helps with the tasks, and returns when all are done. */
  void finish() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    run();
    synchronized (this) {
      while (running > 0) {
        await();
      }
      throwFailure();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    waiting.clear();
    notifyAll();
  }

  @Override
  public void run() {
    for (Runnable task = take(); task != null; task = take()) {
      try {
        task.run();
        step();
      } catch (RuntimeException | Error e) {
        fail(e);
      } finally {
        release();
      }
    }
  }

  private synchronized @Nullable Runnable take() {
    while (waiting.isEmpty() && !closed) {
      await();
    }
    running += waiting.isEmpty() ? 0 : 1;
    return waiting.poll();
  }

  private synchronized void step() {
    progress.step(++done, added);
  }

  private synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    close();
  }

  private synchronized void release() {
    if (--running == 0 && closed) {
      notifyAll();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Each caller loops.
  private synchronized void await() {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the scan was interrupted");
    }
  }

  private synchronized void throwFailure() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
