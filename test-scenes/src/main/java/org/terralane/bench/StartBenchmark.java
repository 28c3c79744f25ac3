package org.terralane.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.terralane.app.Main;

/**
 * Times a new process from its start to its first frame on disk, with and without the built-in
 * textures in the cache.
 */
final class StartBenchmark {
  private static final int RUNS = 3;

  private StartBenchmark() {}

  static void run(Path scratch) throws IOException, InterruptedException {
    double cold = firstFrame(scratch, "satory");
    double[] warm = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      warm[i] = firstFrame(scratch, "satory");
    }
    Report.compare(
        "Command to first frame, satory, 720p, high", Report.median(warm), "the aim", 5000, 1);
    Report.line("%-44s %7.1f ms", "  the first time, with no art cached", cold);
  }

  /** Times a preset's first frame beside satory's. */
  static void compare(Path scratch, String preset) throws IOException, InterruptedException {
    firstFrame(scratch, preset);
    double[] own = new double[RUNS];
    double[] satory = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      own[i] = firstFrame(scratch, preset);
      satory[i] = firstFrame(scratch, "satory");
    }
    Report.compare(
        "Command to first frame, " + preset,
        Report.median(own),
        "satory",
        Report.median(satory),
        0.5);
  }

  private static double firstFrame(Path scratch, String preset)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(scratch, "dataset");
    long start = System.nanoTime();
    Process capture =
        Benchmarks.java(
                "-Xmx1g",
                "-Dterralane.cache=" + scratch.resolve("art"),
                Main.class.getName(),
                "capture",
                preset,
                "--frames",
                "1",
                "--out",
                folder.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (Files.notExists(folder.resolve("frames/000000.json")) && capture.isAlive()) {
      Thread.sleep(10);
    }
    double time = Report.millisecondsSince(start);
    if (capture.waitFor() != 0) {
      throw new IOException("the capture failed");
    }
    return time;
  }
}
