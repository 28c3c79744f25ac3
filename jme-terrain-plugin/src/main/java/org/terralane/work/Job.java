package org.terralane.work;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.terralane.work.internal.Futures;

/**
 * A cancellable task with parallel loops and progress. The code that does it runs its loops through
 * {@link #forEach}, which spreads them over the workers, and is where a cancelled job stops. Any
 * thread may read the progress or cancel.
 */
public final class Job {
  private final Executor executor;
  private final int threads;
  private final AtomicReference<Progress> progress = new AtomicReference<>(Progress.WAITING);
  private volatile double stageEnd;
  private volatile boolean cancelled;

  Job(Executor executor, int threads) {
    this.executor = executor;
    this.threads = threads;
  }

  /** Returns a job that runs on the caller's thread alone. */
  public static Job inline() {
    return new Job(Runnable::run, 1);
  }

  /** Starts the stage that spans the given shares of the whole job. */
  public void stage(String name, double from, double to) {
    checkCancelled();
    stageEnd = to;
    progress.set(new Progress(name, from));
  }

  /** Returns the latest progress, which never goes back. */
  public Progress progress() {
    return Objects.requireNonNull(progress.get());
  }

  /** Makes the job stop with a {@link CancellationException} at its next step. */
  public void cancel() {
    cancelled = true;
  }

  /** Throws {@link CancellationException} if the job was cancelled. */
  public void checkCancelled() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  /**
   * A parallel for loop: calls {@code step} for each of 0..count-1, in any order and in parallel,
   * and returns when all are done. The caller works too, so a loop ends even if every worker is
   * busy.
   */
  public void forEach(int count, IntConsumer step) {
    Loop loop = new Loop(count, step);
    try {
      for (int worker = 1; worker < Math.min(threads, count); worker++) {
        executor.execute(loop);
      }
    } catch (RejectedExecutionException closed) {
      cancel();
    }
    loop.run();
    loop.finished.acquireUninterruptibly(count);
    Throwable failure = loop.failure.get();
    if (failure != null) {
      throw Futures.unchecked(failure);
    }
  }

  private final class Loop implements Runnable {
    private final int count;
    private final IntConsumer step;
    private final double start = progress().fraction();
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Loop(int count, IntConsumer step) {
      this.count = count;
      this.step = step;
    }

    @Override
    public void run() {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            checkCancelled();
            step.accept(i);
            report((i + 1.0) / count);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        } finally {
          finished.release();
        }
      }
    }

    /** A stage does not say how many loops it has, so each takes half of what is left of it. */
    private void report(double share) {
      double fraction = start + (stageEnd - start) * share / 2;
      progress.updateAndGet(p -> fraction > p.fraction() ? new Progress(p.stage(), fraction) : p);
    }
  }
}
