package org.terralane.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Rule;
import org.terralane.format.PatternFiles;
import org.terralane.height.Erosion;

/** Runs the {@link Kernels} under JMH, and prints each beside its baseline. */
final class KernelBenchmark {
  /**
   * Steps in a droplet's life, and the samples of all the erosion's grid levels for each of the
   * finest.
   */
  private static final double DROPLET_STEPS = 40;

  private static final double MULTIGRID_FACTOR = 1 + 1 / 4.0 + 1 / 16.0;

  private KernelBenchmark() {}

  static void run(Path scratch) throws RunnerException {
    Report.compare(
        "8-octave Perlin noise, 2049", time("perlin"), "jME FractalSum", time("fractalSum"), 12);
    amoeba(scratch.resolve("soup.rle"));
    Report.compare(
        "Spec to attached terrain, 2049",
        time("world"),
        "FractalSum and new TerrainQuad",
        time("jmeTerrain"),
        3);
    Report.compare(
        "Moving the blend spline, 1025",
        time("splineMoved"),
        "a full rebuild of the heights",
        time("splineRebuilt"),
        5);
    double millions = Kernels.EROSION_SIZE * Kernels.EROSION_SIZE / 1e6;
    double erosion = time("hydraulicErosion");
    Report.line("%-44s %7.1f ms", "Hydraulic erosion, 513", erosion);
    Report.compare(
        "  for a million steps of a drop",
        erosion / (millions * MULTIGRID_FACTOR * Erosion.Hydraulic.DEFAULT.rain() * DROPLET_STEPS),
        "HydraulicErodeFilter, 1M cells",
        time("jmeHydraulicErosion") / millions);
    Report.compare(
        "Fourier terrain, 2049",
        time("fourier"),
        "JTransforms real 2048 pair",
        time("transformPair"));
    Report.line("%-44s %7.1f ms", "Improved contour mountain, 1025", time("mountain"));
  }

  private static double time(String kernel) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Kernels.class.getName() + "." + kernel + "$")
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
  }

  private static void amoeba(Path pattern) throws RunnerException {
    String name = "Amoeba, 2048 torus, 1000 generations";
    double ours = time("amoeba");
    PatternFiles.write(pattern, Kernels.soup(), new Automaton(Rule.AMOEBA));
    try {
      // Golly's time to start and to read the file is taken off.
      Report.compare(
          name,
          ours,
          "Golly's bgolly",
          golly(pattern, Kernels.GENERATIONS) - golly(pattern, 1),
          20);
    } catch (IOException missing) {
      Report.line("%-44s %7.1f ms   no baseline: bgolly did not run", name, ours);
    }
  }

  private static double golly(Path pattern, int generations) throws IOException {
    long start = System.nanoTime();
    Process golly =
        new ProcessBuilder(
                "bgolly", "-q", "-q", "-m", String.valueOf(generations), pattern.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (golly.onExit().join().exitValue() != 0) {
      throw new IOException("bgolly failed");
    }
    return Report.millisecondsSince(start);
  }
}
