package org.terralane;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.terralane.work.Job;
import org.terralane.work.Progress;
import org.terralane.work.Workers;
import org.terralane.world.WorldSpec;

/**
 * The latest call for a world, and the build that answers it. The order may be placed and read from
 * any thread.
 */
final class BuildScheduler {
  /** One call for a world, and what has come of it. */
  private static final class Order {
    final WorldSpec spec;
    volatile @Nullable Job job;
    volatile @Nullable Throwable failure;
    volatile boolean shown;

    Order(WorldSpec spec) {
      this.spec = Objects.requireNonNull(spec, "spec");
    }
  }

  private record Build(Order order, Job job, CompletableFuture<BuildResult> result) {}

  private volatile Order order;
  private @Nullable Build build;

  BuildScheduler(WorldSpec spec) {
    order = new Order(spec);
  }

  void place(WorldSpec spec) {
    order = new Order(spec);
  }

  WorldSpec spec() {
    return order.spec;
  }

  boolean isShown() {
    return order.shown;
  }

  Optional<Throwable> failure() {
    return Optional.ofNullable(order.failure);
  }

  Progress progress() {
    Order latest = order;
    Job job = latest.job;
    return latest.shown ? Progress.DONE : job == null ? Progress.WAITING : job.progress();
  }

  /**
   * Starts the build that is due, or ends the one that is done.
   *
   * @param work returns what runs on a worker
   * @param show puts a world into the scene, and returns the telling of that
   */
  void advance(
      Workers workers,
      Supplier<BiFunction<WorldSpec, Job, BuildResult>> work,
      Function<BuildResult, Runnable> show,
      Consumer<Throwable> fail) {
    Order latest = order;
    if (build != null && build.order() != latest) {
      cancel();
    }
    if (build == null && !latest.shown && latest.failure == null) {
      Job job = workers.newJob();
      latest.job = job;
      BiFunction<WorldSpec, Job, BuildResult> task = work.get();
      build = new Build(latest, job, workers.submit(() -> task.apply(latest.spec, job)));
    } else if (build != null && build.result().isDone()) {
      CompletableFuture<BuildResult> result = build.result();
      build = null;
      Throwable failure = result.handle((built, thrown) -> thrown).join();
      if (failure == null) {
        Runnable tell = show.apply(result.join());
        latest.shown = true;
        tell.run();
      } else {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        latest.failure = cause;
        fail.accept(cause);
      }
    }
  }

  void cancel() {
    if (build != null) {
      build.job().cancel();
      build.order().job = null;
      build = null;
    }
  }
}
