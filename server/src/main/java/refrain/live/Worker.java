package refrain.live;

import java.util.ArrayDeque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * One thread and one ordered queue.
 *
 * <p>A change only notes what is out of date. The work, settling, happens when the queue is empty
 * or a query needs it, so a burst of edits is analysed once, with no fixed delay. Long jobs advance
 * in steps, and only when nothing else waits.
 */
public final class Worker {
  /** Work that is too long to keep an edit waiting. Changes may be settled between its steps. */
  @FunctionalInterface
  public interface Job {
    /** Works for a few milliseconds, and says whether the job is finished. */
    boolean step();
  }

  /** Someone who types sends the next change within this time. */
  private static final long KEYSTROKE_NANOS = 200_000_000;

  private record Task(Runnable work, boolean isChange, BooleanSupplier cancelled) {}

  private final BlockingQueue<Task> tasks = new LinkedBlockingQueue<>();
  private final ArrayDeque<Job> jobs = new ArrayDeque<>();
  private final AtomicLong received = new AtomicLong();
  private final Consumer<Throwable> failures;
  private long applied;
  private volatile long settled;
  private volatile long lastChange = System.nanoTime() - KEYSTROKE_NANOS;

  public Worker(Consumer<Throwable> failures) {
    this.failures = failures;
  }

  /** Starts the thread, which runs {@code settle} after each burst of changes. */
  public void start(Runnable settle) {
    Thread thread = new Thread(() -> work(settle), "refrain-worker");
    thread.setDaemon(true);
    thread.start();
  }

  public void change(Runnable change) {
    received.incrementAndGet();
    lastChange = System.nanoTime();
    tasks.add(new Task(change, true, () -> false));
  }

  /** Runs a query once all changes before it are settled, unless it is cancelled by then. */
  public void query(Runnable query, BooleanSupplier cancelled) {
    tasks.add(new Task(query, false, cancelled));
  }

  /** Starts a job once all changes before it are settled. Jobs take turns. */
  public void job(Job job) {
    query(() -> jobs.add(job), () -> false);
  }

  /** The number of changes received. */
  long revision() {
    return received.get();
  }

  /** Whether every change received so far is settled. Any thread may ask. */
  public boolean isSettled() {
    return settled == received.get();
  }

  /** Whether the cores are needed, now or for the next keystroke. Any thread may ask. */
  public boolean isBusy() {
    return !isSettled() || System.nanoTime() - lastChange < KEYSTROKE_NANOS;
  }

  private void work(Runnable settle) {
    try {
      while (true) {
        Task task = settled == applied && jobs.isEmpty() ? tasks.take() : tasks.poll();
        if (task != null && task.isChange()) {
          guarded(task.work());
          applied++;
          continue;
        }
        if (task != null && task.cancelled().getAsBoolean()) {
          continue;
        }
        boolean wasSettled = settled == applied;
        if (!wasSettled) {
          guarded(settle);
          settled = applied;
        }
        if (task != null) {
          guarded(task.work());
        } else if (wasSettled) {
          guarded(this::step);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void step() {
    Job job = jobs.remove();
    if (!job.step()) {
      jobs.add(job);
    }
  }

  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error e) {
      failures.accept(e);
    }
  }
}
