package org.terralane.render.internal;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.terralane.work.Job;
import org.terralane.work.Workers;
import org.terralane.work.internal.Futures;

/** At most one task on workers, whose result the render thread takes when it is done. */
final class PendingWork<T> {
  private @Nullable CompletableFuture<T> result;
  private @Nullable Job job;

  boolean isIdle() {
    return result == null;
  }

  void start(Workers workers, Function<Job, T> task) {
    Job started = workers.newJob();
    job = started;
    result = workers.submit(() -> task.apply(started));
  }

  /** Takes the result, if it is there. */
  Optional<T> poll() {
    return result != null && result.isDone() ? await() : Optional.empty();
  }

  /** Takes the result, if there is a task, and waits for it. */
  Optional<T> await() {
    CompletableFuture<T> awaited = result;
    result = null;
    return awaited == null ? Optional.empty() : Optional.of(Futures.await(awaited));
  }

  void cancel() {
    if (result != null && job != null) {
      job.cancel();
      result.cancel(false);
    }
    result = null;
  }
}
