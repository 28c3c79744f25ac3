package org.terralane.cover.internal;

import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Fbm;
import org.terralane.noise.internal.Hash;

/**
 * A random number for each cell: spatially correlated noise, made uniform in 0..1 by histogram
 * equalization.
 */
final class ClumpedRandoms {
  /** The correlation length, in cells. */
  private static final double CLUMP = 16;

  private static final int BINS = 512;

  /** The histogram is of this many cells a side, so far apart that they are unrelated. */
  private static final int SAMPLED = 192;

  private static final int APART = 37;

  /** The standard deviations each way that the histogram spans. */
  private static final double SPAN = 5;

  private final Fbm noise;
  private final double smooth;
  private final double white;
  private final long seed;
  private final double[] cdf = new double[BINS + 1];

  ClumpedRandoms(double clumping, long seed) {
    this.seed = seed;
    noise = new Fbm(seed, 4, 0.7, 2.1);
    smooth = clumping / noise.deviation();
    white = Math.sqrt(12 * (1 - clumping * clumping));
    for (int i = 0; i < SAMPLED * SAMPLED; i++) {
      cdf[(int) bin(i % SAMPLED * APART, i / SAMPLED * APART) + 1] += 1.0 / (SAMPLED * SAMPLED);
    }
    for (int bin = 0; bin < BINS; bin++) {
      cdf[bin + 1] += cdf[bin];
    }
  }

  double at(int column, int row) {
    double bin = bin(column, row);
    return ScalarMath.mix(cdf[(int) bin], cdf[(int) bin + 1], bin - (int) bin);
  }

  private double bin(int column, int row) {
    double value =
        white * (Hash.unit(seed, column, row) - 0.5)
            + (smooth == 0 ? 0 : smooth * noise.at(column / CLUMP, row / CLUMP));
    return ScalarMath.clamp((value / SPAN + 1) * BINS / 2, 0, BINS - 1e-6);
  }
}
