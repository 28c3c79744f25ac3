package org.terralane.work;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.terralane.check.Internal;

/**
 * A thread pool of daemon threads with one owner, who closes it. Idle threads end by themselves.
 */
public final class Workers implements AutoCloseable {
  private static final int IDLE_SECONDS = 5;

  private final ThreadPoolExecutor pool;

  /** Makes a pool of one thread a core. */
  public Workers() {
    this(Runtime.getRuntime().availableProcessors());
  }

  /** Makes a pool of the given number of threads. */
  public Workers(int threads) {
    AtomicInteger count = new AtomicInteger();
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> {
              Thread thread = new Thread(task, "terralane-worker-" + count.incrementAndGet());
              thread.setDaemon(true);
              return thread;
            });
    pool.allowCoreThreadTimeOut(true);
  }

  /** Returns a new job whose loops run on these threads. */
  public Job newJob() {
    return new Job(pool, pool.getMaximumPoolSize());
  }

  /** Queues a task. */
  @Internal
  public <T> CompletableFuture<T> submit(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, pool);
  }

  /** Drops queued tasks and returns at once; each thread ends with the task that it is running. */
  @Override
  public void close() {
    pool.shutdownNow();
  }
}
