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
  private static final int SMALL = 1025;
  private static final int LARGE = 4097;
  private static final int FEW = 200;
  private static final int MANY = 2000;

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
            IntStream.of(SMALL, LARGE)
                .mapToDouble(
                    size ->
                        Report.time(
                            size == SMALL ? 3 : 1,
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
            preset, SMALL, times[0], LARGE, times[1], times[1] / times[0]);
      }
    }
  }

  /** The first frames make one lap, and all of them ten. */
  private static void capture(Path folder) {
    long start = System.nanoTime();
    Deque<Integer> marks = new ArrayDeque<>(List.of(FEW, MANY));
    new Capture(
            WorldSpec.preset(
                "satory", "camera={width: 320, height: 180, quality: fast}", "drive.spacing=17"),
            folder,
            MANY)
        .run(
            progress -> {},
            (done, all) -> {
              if (!marks.isEmpty() && done >= marks.getFirst()) {
                Report.line(
                    "After %4d frames at 320x180: %5.1f s, %s",
                    marks.removeFirst(), Report.millisecondsSince(start) / 1000, memory());
              }
            });
  }

  private static String memory() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return (memory.getHeapMemoryUsage().getUsed() >> 20) + " MB of live heap" + resident();
  }

  /** Only Linux tells what the driver and the buffers outside the heap take. */
  private static String resident() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
      return lines
          .filter(line -> line.startsWith("VmHWM"))
          .map(
              line ->
                  ", and the process has held at most "
                      + (Long.parseLong(line.replaceAll("\\D", "")) >> 10)
                      + " MB")
          .collect(Collectors.joining());
    } catch (IOException elsewhere) {
      return "";
    }
  }
}
