package org.terralane;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.terralane.edit.Edit;
import org.terralane.work.Job;
import org.terralane.work.Progress;
import org.terralane.work.Workers;
import org.terralane.world.WorldSpec;

/**
 * Schedules the build of the latest requested spec, and cancels older ones. A request may be
 * submitted and read from any thread.
 */
final class BuildScheduler {
  /** One request for a world, and its outcome. */
  private static final class Request {
    volatile WorldSpec spec;
    volatile @Nullable Job job;
    volatile @Nullable Throwable failure;
    volatile boolean shown;

    Request(WorldSpec spec) {
      this.spec = Objects.requireNonNull(spec, "spec");
    }
  }

  private record Build(Request request, Job job, CompletableFuture<BuildResult> result) {}

  private volatile Request request;
  private @Nullable Build build;

  BuildScheduler(WorldSpec spec) {
    request = new Request(spec);
  }

  synchronized void submit(WorldSpec spec) {
    request = new Request(spec);
  }

  /**
   * Adds an edit to the latest spec. Unless it {@code needsBuild}, a build that is under way goes
   * on, and gets it when it is shown.
   */
  synchronized void amend(Edit edit, boolean needsBuild) {
    WorldSpec spec = request.spec.withEdit(edit);
    if (needsBuild) {
      request = new Request(spec);
    } else {
      request.spec = spec;
    }
  }

  WorldSpec spec() {
    return request.spec;
  }

  boolean isShown() {
    return request.shown;
  }

  Optional<Throwable> failure() {
    return Optional.ofNullable(request.failure);
  }

  Progress progress() {
    Request latest = request;
    Job job = latest.job;
    return latest.shown ? Progress.DONE : job == null ? Progress.WAITING : job.progress();
  }

  /**
   * Starts the build that is due, or ends the one that is done.
   *
   * @param work returns what runs on a worker
   * @param show puts a world into the scene with the edits that its spec has by then, and returns
   *     the task that notifies listeners
   */
  void advance(
      Workers workers,
      Supplier<BiFunction<WorldSpec, Job, BuildResult>> work,
      BiFunction<BuildResult, List<Edit>, Runnable> show,
      Consumer<Throwable> fail) {
    Request latest = request;
    if (build != null && build.request() != latest) {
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
        Runnable notifyListeners = show.apply(result.join(), latest.spec.edits());
        latest.shown = true;
        notifyListeners.run();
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
      build.request().job = null;
      build = null;
    }
  }
}
