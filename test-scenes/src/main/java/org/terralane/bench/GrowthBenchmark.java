package org.terralane.bench;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.logging.LogManager;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.dataset.Capture;
import org.terralane.render.internal.WorldView;
import org.terralane.work.Workers;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/**
 * Shows how time and memory grow with the terrain and with a capture. Each runs in a JVM of its
 * own, with a heap of 2 GB.
 */
public final class GrowthBenchmark {
  private static final int SMALL_SIZE = 1025;
  private static final int LARGE_SIZE = 4097;
  private static final int FEW_FRAMES = 200;
  private static final int MANY_FRAMES = 2000;

  private GrowthBenchmark() {}

  static void run(Path scratch) throws IOException, InterruptedException {
    for (String what : List.of("terrain", scratch.toString())) {
      if (Benchmarks.java("-Xmx2g", GrowthBenchmark.class.getName(), what)
              .inheritIO()
              .start()
              .waitFor()
          != 0) {
        throw new IOException("the benchmark of growth failed");
      }
    }
  }

  /** Builds terrains, or captures into the folder that is named. */
  public static void main(String[] args) {
    LogManager.getLogManager().reset();
    if (args[0].equals("terrain")) {
      terrains();
    } else {
      capture(Path.of(args[0]));
    }
  }

  private static void terrains() {
    AssetManager assets = new DesktopAssetManager(true);
    try (Workers workers = new Workers()) {
      for (String preset : List.of("satory", "alpine")) {
        double[] times =
            IntStream.of(SMALL_SIZE, LARGE_SIZE)
                .mapToDouble(
                    size ->
                        Report.time(
                            size == SMALL_SIZE ? 3 : 1,
                            () -> {
                              World world =
                                  new WorldBuilder()
                                      .build(
                                          WorldSpec.preset(preset, "terrain.size=" + size),
                                          workers.newJob());
                              new WorldView(world, assets, workers.newJob())
                                  .ground()
                                  .updateGeometricState();
                            }))
                .toArray();
        Report.line(
            "%s in a 2 GB heap: %d in %.0f ms, %d in %.0f ms; %.1f times the time for 16 times the samples",
            preset, SMALL_SIZE, times[0], LARGE_SIZE, times[1], times[1] / times[0]);
      }
    }
  }

  /** The first frames make one lap, and all of them ten. */
  private static void capture(Path folder) {
    long start = System.nanoTime();
    Deque<Integer> checkpoints = new ArrayDeque<>(List.of(FEW_FRAMES, MANY_FRAMES));
    new Capture(
            WorldSpec.preset(
                "satory", "camera={width: 320, height: 180, quality: fast}", "drive.spacing=17"),
            folder,
            MANY_FRAMES)
        .run(
            progress -> {},
            (done, all) -> {
              if (!checkpoints.isEmpty() && done >= checkpoints.getFirst()) {
                Report.line(
                    "After %4d frames at 320x180: %5.1f s, %s",
                    checkpoints.removeFirst(), Report.millisecondsSince(start) / 1000, memory());
              }
            });
  }

  static String memory() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return (memory.getHeapMemoryUsage().getUsed() >> 20) + " MB of live heap" + peakResidentSize();
  }

  /**
   * The peak resident set size, which includes the driver and off-heap buffers. Only Linux reports
   * it.
   */
  private static String peakResidentSize() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
      return lines
          .filter(line -> line.startsWith("VmHWM"))
          .map(
              line ->
                  ", and the process has held at most "
                      + (Long.parseLong(line.replaceAll("\\D", "")) >> 10)
                      + " MB")
          .collect(Collectors.joining());
    } catch (IOException notLinux) {
      return "";
    }
  }
}
