package org.terralane.dataset;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import org.terralane.work.Workers;
import org.terralane.work.internal.Futures;

/** A bounded queue of the frames that workers are writing. Its back-pressure limits the memory. */
final class WriteQueue {
  private static final int CAPACITY = 3;

  private final Workers workers;
  private final Deque<CompletableFuture<Boolean>> writing = new ArrayDeque<>();
  private int done;

  WriteQueue(Workers workers) {
    this.workers = workers;
  }

  /** Queues a frame, waits while there are too many, and throws what an earlier one threw. */
  void add(Runnable write) {
    writing.add(
        workers.submit(
            () -> {
              write.run();
              return true;
            }));
    drainTo(CAPACITY);
  }

  /** Waits for every frame. */
  void finish() {
    drainTo(0);
  }

  /** Returns how many are written. */
  int done() {
    return done;
  }

  private void drainTo(int left) {
    while (!writing.isEmpty() && (writing.size() > left || writing.getFirst().isDone())) {
      try {
        Futures.await(writing.removeFirst());
      } catch (RuntimeException e) {
        // The others get to delete their temporary files before the program ends.
        writing.forEach(other -> other.exceptionally(failure -> false).join());
        writing.clear();
        throw e;
      }
      done++;
    }
  }
}
