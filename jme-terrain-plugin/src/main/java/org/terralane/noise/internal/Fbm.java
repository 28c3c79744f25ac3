package org.terralane.noise.internal;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * Fractional Brownian motion (fBm) by noise synthesis: a weighted mean of octaves of Perlin noise,
 * each with its own seed and shift so that their lattices do not line up.
 */
public final class Fbm {
  private final long[] seeds;
  private final double[] shifts;
  private final double[] frequencies;
  private final double[] weights;

  /**
   * Sets up a sum whose first octave has a lattice of one unit.
   *
   * @param persistence each octave's weight over that of the one before
   * @param lacunarity each octave's frequency over that of the one before
   */
  public Fbm(long seed, int octaves, double persistence, double lacunarity) {
    seeds = new long[octaves];
    shifts = new double[octaves];
    frequencies = new double[octaves];
    weights = new double[octaves];
    double total = 0;
    for (int i = 0; i < octaves; i++) {
      seeds[i] = Hash.of(seed, i, 0);
      shifts[i] = Hash.unit(seed, i, 1);
      frequencies[i] = StrictMath.pow(lacunarity, i);
      weights[i] = StrictMath.pow(persistence, i);
      total += weights[i];
    }
    for (int i = 0; i < octaves; i++) {
      weights[i] /= total;
    }
  }

  /** Returns the sum at a point, within -1..1. */
  public double at(double x, double y) {
    double sum = 0;
    for (int i = 0; i < seeds.length; i++) {
      sum += weights[i] * octave(i, x, y);
    }
    return sum;
  }

  /**
   * Tells whether {@link #at} is below a threshold, leaving out octaves that cannot change the
   * answer.
   */
  public boolean isBelow(double x, double y, double threshold) {
    double sum = 0;
    double remaining = 1;
    for (int i = 0; i < seeds.length && Math.abs(sum - threshold) <= remaining + 1e-12; i++) {
      sum += weights[i] * octave(i, x, y);
      remaining -= weights[i];
    }
    return sum < threshold;
  }

  /**
   * Writes {@link #at} for evenly spaced points of a line, hashing each cell of the lattice once.
   *
   * @param line the x and y of point 0, and the x and y of a step
   * @param first the number of the first point
   */
  public void along(double[] line, int first, int count, double[] out) {
    Arrays.fill(out, 0, count, 0);
    for (int i = 0; i < seeds.length; i++) {
      double scale = frequencies[i];
      double[] scaled = {
        line[0] * scale + shifts[i], line[1] * scale - shifts[i], line[2] * scale, line[3] * scale
      };
      Perlin.addAlong(seeds[i], scaled, first, count, weights[i], out);
    }
  }

  /**
   * Returns {@link #at} for some x values and any y, to float precision. It is for one thread, and
   * fastest while y rises.
   */
  public DoubleFunction<float[]> rows(double[] xs) {
    PerlinRows[] octaves = new PerlinRows[seeds.length];
    Arrays.setAll(
        octaves,
        i ->
            new PerlinRows(
                seeds[i], Arrays.stream(xs).map(x -> x * frequencies[i] + shifts[i]).toArray()));
    float[] octave = new float[xs.length];
    return y -> {
      float[] sum = new float[xs.length];
      for (int i = 0; i < octaves.length; i++) {
        octaves[i].row(y * frequencies[i] - shifts[i], octave);
        PerlinRows.add(octave, (float) weights[i], sum);
      }
      return sum;
    };
  }

  /** Returns a sum that repeats with period 1 both ways. The lacunarity must be a whole number. */
  public double tiled(double x, double y, int cellsX, int cellsY) {
    double sum = 0;
    for (int i = 0; i < seeds.length; i++) {
      int periodX = (int) (cellsX * frequencies[i]);
      int periodY = (int) (cellsY * frequencies[i]);
      sum +=
          weights[i]
              * Perlin.tiled(
                  seeds[i], x * periodX + shifts[i], y * periodY - shifts[i], periodX, periodY);
    }
    return sum;
  }

  /** Returns the standard deviation of {@link #at} over the plane. */
  public double deviation() {
    return Perlin.DEVIATION * Math.sqrt(Arrays.stream(weights).map(w -> w * w).sum());
  }

  private double octave(int i, double x, double y) {
    return Perlin.at(seeds[i], x * frequencies[i] + shifts[i], y * frequencies[i] - shifts[i]);
  }
}
