package org.terralane.dataset;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.check.Internal;
import org.terralane.check.internal.Require;
import org.terralane.dataset.internal.DatasetFiles;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.headless.NoOpenGlException;
import org.terralane.marking.internal.WearPresets;
import org.terralane.render.internal.WorldView;
import org.terralane.sensor.internal.WorldCamera;
import org.terralane.work.Job;
import org.terralane.work.Progress;
import org.terralane.work.Workers;
import org.terralane.work.internal.Futures;
import org.terralane.world.RoadSpec;
import org.terralane.world.Variation;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.EgoPath;
import org.terralane.world.internal.drive.FrameSettings;

/**
 * A capture of a scene's drive as a labelled dataset, with no display. Frames that the folder
 * already has are kept, so running it again finishes an interrupted one.
 *
 * @param folder a new or empty folder, or one that holds part of this very dataset
 * @param frames frames in the whole dataset, 1..1000000
 * @param fewerIfShort whether an open road with no room for that many gives fewer, or is refused
 * @param shard the subset of them to make
 */
public record Capture(WorldSpec spec, Path folder, int frames, boolean fewerIfShort, Shard shard) {
  /** The most frames in a dataset, whose files are numbered with six digits. */
  public static final int MAX_FRAMES = 1_000_000;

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
   * @param building receives the progress of the world's build
   * @param capturing receives the frames done, and the frames in the shard
   * @throws BadInputException if the scene, its files or the folder cannot be used
   * @throws NoOpenGlException if the machine cannot render
   * @throws UncheckedIOException if a file cannot be written
   */
  public Result run(Consumer<Progress> building, BiConsumer<Integer, Integer> capturing) {
    try (Workers workers = new Workers()) {
      Job job = workers.newJob();
      WorldBuilder builder = new WorldBuilder();
      World world =
          awaitWithProgress(workers.submit(() -> builder.build(spec, job)), job, building);
      EgoPath egoPath = new EgoPath(world);
      int count = frameCount(egoPath);
      int[] shardFrames = IntStream.range(0, count).filter(shard::holds).toArray();
      try (EgoTrajectory trajectory = new EgoTrajectory(world);
          HeadlessRenderer renderer = HeadlessRenderer.open()) {
        DatasetFolder dataset =
            DatasetFolder.open(folder, Manifest.of(spec, renderer.name()), spec.camera());
        dataset.deleteTemporaryFiles(shard::holds);
        int[] missing = Arrays.stream(shardFrames).filter(frame -> !dataset.has(frame)).toArray();
        int kept = shardFrames.length - missing.length;
        WorldView view =
            awaitWithProgress(
                workers.submit(() -> new WorldView(world, renderer.assets(), job)), job, building);
        try (WorldCamera camera =
            new WorldCamera(view, renderer.renderManager(), renderer.assets(), workers)) {
          FrameCapturer capturer = new FrameCapturer(view, camera, trajectory, dataset);
          WriteQueue writeQueue = new WriteQueue(workers);
          for (int index : missing) {
            capturing.accept(kept + writeQueue.done(), shardFrames.length);
            FrameSettings settings = FrameSettings.of(spec, index);
            if (!settings.spec().equals(view.world().spec())) {
              view.reuseFor(builder.build(settings.spec(), workers.newJob()));
            }
            writeQueue.add(capturer.capture(index, settings));
          }
          writeQueue.finish();
          capturing.accept(shardFrames.length, shardFrames.length);
        }
        dataset.finish(count, workers.newJob());
        return new Result(missing.length, kept, world.notes());
      }
    }
  }

  private int frameCount(EgoPath egoPath) {
    int capacity =
        egoPath.loops()
            ? MAX_FRAMES
            : (int) Math.min(MAX_FRAMES, 1 + egoPath.length() / spec.drive().spacing());
    int count = fewerIfShort ? Math.min(frames, capacity) : frames;
    if (count > capacity) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the road is open and has room for %d frames %s m apart, not %d; ask for fewer, or lower drive.spacing",
              capacity,
              Require.plain(spec.drive().spacing()),
              count));
    }
    return count;
  }

  /**
   * Returns this capture under several wears, each with the same poses and in a subfolder of its
   * name.
   *
   * @param wears presets, or numeric wear levels
   * @throws BadInputException if one is neither, the scene has no wear to set, or the folder holds
   *     other things than datasets
   */
  public List<Capture> under(List<String> wears) {
    RoadSpec road = spec.road();
    if (road == null || spec.drive().vary().ranges().containsKey(Variation.Knob.WEAR)) {
      throw new BadInputException(
          "several wears need a scene that has a road, and no drive.vary.wear");
    }
    List<Capture> captures =
        wears.stream()
            .map(
                wear ->
                    new Capture(
                        spec.toBuilder()
                            .road(
                                road.withWear(
                                    WearPresets.parse("wear", wear)
                                        .withScars(
                                            road.wear().cracking(), road.wear().tireMarks())))
                            .build(),
                        DatasetFiles.wearFolder(folder, wear),
                        frames,
                        fewerIfShort,
                        shard))
            .distinct()
            .toList();
    if (Files.isDirectory(folder)) {
      DatasetFolder.refuseOtherFiles(
          folder,
          DatasetFolder.list(folder).stream()
              .filter(
                  path ->
                      !Dataset.isIn(path)
                          && !path.endsWith("evaluation")
                          && captures.stream().noneMatch(capture -> capture.folder().equals(path)))
              .toList());
    }
    return captures;
  }

  /**
   * A dry run: finds what is wrong with the scene's files, the number of frames or the folder, with
   * no OpenGL and without writing anything.
   *
   * @throws BadInputException as {@link #run} would, but for a dataset of another renderer
   */
  @Internal
  public void dryRun() {
    try (Workers workers = new Workers()) {
      frameCount(new EgoPath(new WorldBuilder().build(spec, workers.newJob())));
      DatasetFolder.requireCompatible(folder, Manifest.of(spec, ""), "renderer");
    }
  }

  private static <T> T awaitWithProgress(
      CompletableFuture<T> task, Job job, Consumer<Progress> listener) {
    while (!task.handle((value, failure) -> true)
        .completeOnTimeout(false, POLL_MILLISECONDS, TimeUnit.MILLISECONDS)
        .join()) {
      listener.accept(job.progress());
    }
    return Futures.await(task);
  }
}
