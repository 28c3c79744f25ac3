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
    double cold = firstFrame(scratch);
    double[] warm = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      warm[i] = firstFrame(scratch);
    }
    Report.compare(
        "Command to first frame, satory, 720p, high", Report.median(warm), "the aim", 5000, 1);
    Report.line("%-44s %7.1f ms", "  the first time, with no art cached", cold);
  }

  private static double firstFrame(Path scratch) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(scratch, "dataset");
    long start = System.nanoTime();
    Process capture =
        Benchmarks.java(
                "-Dterralane.cache=" + scratch.resolve("art"),
                Main.class.getName(),
                "capture",
                "satory",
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
