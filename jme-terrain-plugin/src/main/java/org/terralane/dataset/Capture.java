package org.terralane.dataset;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.check.Require;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.render.WorldView;
import org.terralane.sensor.Frame;
import org.terralane.sensor.Lane;
import org.terralane.sensor.WorldCamera;
import org.terralane.work.Job;
import org.terralane.work.Progress;
import org.terralane.work.Workers;
import org.terralane.world.Drive;
import org.terralane.world.Roadway;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/**
 * A capture of a scene's drive as a labelled dataset, with no display. Frames that the folder
 * already has are kept, so running it again finishes an interrupted one.
 *
 * @param folder a new or empty folder, or one that holds part of this very dataset
 * @param frames frames in the whole dataset, 1..1000000
 * @param fewerIfShort whether an open road with no room for that many gives fewer, or is refused
 * @param shard the share of them to make
 */
public record Capture(WorldSpec spec, Path folder, int frames, boolean fewerIfShort, Shard shard) {
  private static final int MAX_FRAMES = 1_000_000;

  /** Frames that may wait to be written, which bounds the memory. */
  private static final int BACKLOG = 3;

  private static final int POLL_MILLISECONDS = 100;

  /**
   * What a run did.
   *
   * @param captured frames that it made
   * @param kept frames of its shard that were there already
   * @param notes lines for the user about what in the scene's files is not used
   */
  public record Result(int captured, int kept, List<String> notes) {}

  /** Checks the range. */
  public Capture {
    Require.range("frames", frames, 1, MAX_FRAMES);
  }

  /** Makes a capture of a whole dataset. */
  public Capture(WorldSpec spec, Path folder, int frames) {
    this(spec, folder, frames, false, Shard.ALL);
  }

  /**
   * Runs on the calling thread, which on macOS must be the first one.
   *
   * @param building hears the progress of the world's build
   * @param capturing hears the frames done, and the frames in the shard
   * @throws BadInputException if the scene, its files or the folder cannot be used
   * @throws NoOpenGlException if the machine cannot render
   * @throws UncheckedIOException if a file cannot be written
   */
  public Result run(Consumer<Progress> building, BiConsumer<Integer, Integer> capturing) {
    try (Workers workers = new Workers()) {
      Job job = workers.newJob();
      World world = watch(workers.submit(() -> new WorldBuilder().build(spec, job)), job, building);
      Drive drive = new Drive(world);
      int[] mine = IntStream.range(0, frameCount(drive)).filter(shard::holds).toArray();
      try (HeadlessRenderer renderer = HeadlessRenderer.open()) {
        DatasetFolder dataset = DatasetFolder.open(folder, Manifest.of(spec, renderer.name()));
        dataset.sweep(shard::holds);
        int[] missing = Arrays.stream(mine).filter(frame -> !dataset.has(frame)).toArray();
        int kept = mine.length - missing.length;
        WorldView view =
            watch(
                workers.submit(() -> new WorldView(world, renderer.assets(), job)), job, building);
        try (WorldCamera camera =
            new WorldCamera(view, renderer.renderManager(), renderer.assets(), workers)) {
          film(
              missing,
              index -> shoot(index, drive, camera, dataset),
              workers,
              done -> capturing.accept(kept + done, mine.length));
        }
        return new Result(missing.length, kept, world.notes());
      }
    }
  }

  private int frameCount(Drive drive) {
    int room =
        drive.loops()
            ? MAX_FRAMES
            : (int) Math.min(MAX_FRAMES, 1 + drive.length() / spec.drive().spacing());
    int count = fewerIfShort ? Math.min(frames, room) : frames;
    if (count > room) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the road is open and has room for %d frames %s m apart, not %d; ask for fewer, or lower drive.spacing",
              room,
              Require.plain(spec.drive().spacing()),
              count));
    }
    return count;
  }

  /** Draws a frame, and returns the work of writing it. */
  private Runnable shoot(int index, Drive drive, WorldCamera camera, DatasetFolder dataset) {
    double station = index * spec.drive().spacing();
    Frame frame = camera.capture(drive.poseAt(station));
    Roadway roadway = drive.world().roadway();
    return () -> {
      List<Lane> lanes = roadway == null ? List.of() : Lane.ahead(roadway, station, frame);
      dataset.write(
          index, frame, FrameRecord.of(index, station / spec.drive().speed(), frame, lanes));
    };
  }

  /** Draws each frame while workers write those before it. */
  private static void film(
      int[] indices, IntFunction<Runnable> shoot, Workers workers, IntConsumer done) {
    Deque<CompletableFuture<Integer>> writing = new ArrayDeque<>();
    done.accept(0);
    for (int i = 0; i < indices.length; i++) {
      Runnable write = shoot.apply(indices[i]);
      int count = i + 1;
      writing.add(
          workers.submit(
              () -> {
                write.run();
                return count;
              }));
      int backlog = count == indices.length ? 0 : BACKLOG;
      while (!writing.isEmpty() && (writing.size() > backlog || writing.getFirst().isDone())) {
        done.accept(Workers.await(writing.removeFirst()));
      }
    }
  }

  private static <T> T watch(CompletableFuture<T> task, Job job, Consumer<Progress> listener) {
    while (!task.handle((value, failure) -> true)
        .completeOnTimeout(false, POLL_MILLISECONDS, TimeUnit.MILLISECONDS)
        .join()) {
      listener.accept(job.progress());
    }
    return Workers.await(task);
  }
}
