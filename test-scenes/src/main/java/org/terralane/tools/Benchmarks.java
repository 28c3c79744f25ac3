package org.terralane.tools;

import com.jme3.terrain.noise.fractal.FractalSum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jtransforms.fft.FloatFFT_2D;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.automaton.Rule;
import org.terralane.format.PatternFiles;
import org.terralane.height.Domain;
import org.terralane.height.FourierSource;
import org.terralane.height.NoiseSource;
import org.terralane.work.Job;
import org.terralane.work.Workers;
import org.terralane.world.ContourSource;

/**
 * Times each height source, the ground's shader and the road's decals, each beside its baseline, in
 * one run, and prints the ratios.
 */
public final class Benchmarks {
  private static final int SIZE = 2049;
  private static final int WARM_UPS = 2;
  private static final int RUNS = 5;
  private static final int GENERATIONS = 1000;

  /** Keeps the compiler from dropping work whose result is not used. */
  private static final AtomicReference<Object> SINK = new AtomicReference<>();

  private Benchmarks() {}

  /** Runs them all. */
  public static void main(String[] args) throws IOException {
    System.out.printf(
        Locale.ROOT,
        "%d cores, Java %s; the median of %d runs after %d to warm up%n",
        Runtime.getRuntime().availableProcessors(),
        Runtime.version().feature(),
        RUNS,
        WARM_UPS);
    try (Workers workers = new Workers()) {
      Job job = workers.newJob();
      Domain domain = new Domain(SIZE, 2048, 1);
      compare(
          "8-octave Perlin noise, 2049",
          median(() -> NoiseSource.DEFAULT.generate(domain, job)),
          "jME FractalSum",
          median(Benchmarks::fractalSum));
      float[] square =
          Arrays.copyOf(NoiseSource.DEFAULT.generate(domain, job).toArray(), 2048 * 2048);
      FloatFFT_2D transform = new FloatFFT_2D(2048, 2048);
      double pair =
          median(
              () -> {
                transform.realForward(square);
                transform.realInverse(square, true);
                return square;
              });
      compare(
          "Fourier terrain, 2049",
          median(() -> FourierSource.DEFAULT.generate(domain, job)),
          "JTransforms real 2048 pair",
          pair);
      automaton(job);
      double mountain =
          median(() -> ContourSource.DEFAULT.generate(new Domain(1025, 2048, 1), job));
      System.out.printf(
          Locale.ROOT, "%-34s %7.0f ms%n", "Improved contour mountain, 1025", mountain);
      GroundBenchmark.run(workers);
      RoadBenchmark.run(workers);
    }
  }

  private static float[] fractalSum() {
    FractalSum noise = new FractalSum();
    noise
        .setOctaves(8)
        .setFrequency(1)
        .setLacunarity(2)
        .setRoughness(0.45f)
        .setAmplitude(1)
        .setScale(1f / 800);
    float[] heights = new float[SIZE * SIZE];
    for (int i = 0; i < heights.length; i++) {
      int row = i / SIZE;
      heights[i] = noise.value(i % SIZE, row, 0);
    }
    return heights;
  }

  private static void automaton(Job job) throws IOException {
    String name = "Amoeba, 2048 torus, 1000 steps";
    Automaton amoeba = new Automaton(Rule.AMOEBA);
    Cells soup = Cells.random(2048, 2048, 0.5, 1);
    double ours = median(() -> amoeba.evolve(soup, GENERATIONS, job));
    Path pattern = Files.createTempFile("soup", ".rle");
    try {
      PatternFiles.write(pattern, soup, amoeba);
      // Golly's time to start and to read the file is taken off.
      compare(
          name, ours, "Golly's bgolly, one run", golly(pattern, GENERATIONS) - golly(pattern, 1));
    } catch (IOException missing) {
      System.out.printf(
          Locale.ROOT, "%-34s %7.0f ms   no baseline: bgolly did not run%n", name, ours);
    } finally {
      Files.delete(pattern);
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
    return (System.nanoTime() - start) / 1e6;
  }

  static void compare(String name, double ours, String baseline, double theirs) {
    System.out.printf(
        Locale.ROOT,
        "%-34s %7.0f ms   %-27s %7.0f ms   %5.2f times as fast%n",
        name,
        ours,
        baseline,
        theirs,
        theirs / ours);
  }

  static double median(Supplier<Object> work) {
    double[] times = new double[WARM_UPS + RUNS];
    for (int i = 0; i < times.length; i++) {
      long start = System.nanoTime();
      SINK.set(work.get());
      times[i] = (System.nanoTime() - start) / 1e6;
    }
    return Arrays.stream(times).skip(WARM_UPS).sorted().toArray()[RUNS / 2];
  }
}
