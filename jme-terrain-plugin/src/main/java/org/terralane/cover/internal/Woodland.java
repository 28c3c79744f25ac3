package org.terralane.cover.internal;

import java.util.Arrays;
import java.util.List;
import org.terralane.automaton.Cells;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;

/**
 * Where woods grow on level ground: a weighted sum of runs of the automaton at several scales, as
 * fBm is of octaves of noise. Each run is blurred, and repeats over the plane at its own cell size
 * and angle, so the sum has no period. It is shifted so that it is positive on the share of the
 * plane that the runs leave alive.
 */
public final class Woodland {
  /** From forests to ragged edges. Live cells of a negative weight make clearings. */
  private static final List<Scale> SCALES =
      List.of(
          new Scale(256, 263, 0.55),
          new Scale(256, 67.3, 0.95),
          new Scale(256, 19.9, 0.75),
          new Scale(256, 7.3, 0.62),
          new Scale(256, 2.71, -0.42),
          new Scale(128, 0.97, 0.3));

  /** How many of them are regional: their patches are as large as a small world. */
  private static final int REGIONAL = 2;

  /** The radius of the box blur, in cells. */
  private static final int BLUR = 4;

  /** About how many cells wide the automaton's patches are. */
  private static final double PATCH = 12;

  /**
   * Metres from the origin over which the regional runs fade in, so that a small world is neither
   * all forest nor all open.
   */
  private static final double NEAR = 900;

  private static final double FAR = 3000;

  /** The points, and the metres that they span, at which the sum's distribution is measured. */
  private static final int SAMPLES = 4096;

  private static final double SAMPLED = 1e5;

  private final Run[] runs = new Run[SCALES.size()];
  private final double share;
  private final double threshold;

  /** The regional runs' sum at which the others alone give the same share of woods. */
  private final double neutral;

  /** A torus's cells per side, which is a power of two; the metres of one; and its weight. */
  private record Scale(int side, double cellSize, double weight) {}

  /** Runs the automaton once for each scale. */
  @FunctionalInterface
  public interface Evolution {
    /** Returns the final states on a torus, from a random start. */
    Cells run(int side, long seed);
  }

  /** Makes the runs. */
  public Woodland(Evolution evolution, long seed) {
    Arrays.setAll(runs, i -> new Run(SCALES.get(i), evolution, Hash.of(seed, i, 0)));
    share = Arrays.stream(runs).mapToDouble(run -> run.mean).sum() / runs.length;
    threshold = quantile(0, seed);
    neutral = threshold - quantile(REGIONAL, seed);
  }

  /** Returns the share of level ground that is wooded. */
  double share() {
    return share;
  }

  /**
   * Returns a number that is positive in woods, and changes by about 1 from their heart to open
   * country.
   *
   * @param spacing metres between the points that are asked for; patches that are smaller are left
   *     out, as they would alias
   */
  double at(double x, double z, double spacing) {
    if (share == 0 || share == 1) {
      return share == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double fade = ScalarMath.smoothstep(NEAR * NEAR, FAR * FAR, x * x + z * z);
    double sum = (1 - fade) * neutral;
    for (int i = fade == 0 ? REGIONAL : 0; i < runs.length; i++) {
      Scale scale = runs[i].scale;
      double value =
          spacing < PATCH * scale.cellSize() ? runs[i].at(x, z) : scale.weight() * runs[i].mean;
      sum += i < REGIONAL ? fade * value : value;
    }
    return sum - threshold;
  }

  /** Returns what the sum of the runs from one on exceeds on the wooded share of the plane. */
  private double quantile(int first, long seed) {
    double[] sums = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      for (int run = first; run < runs.length; run++) {
        sums[i] += runs[run].at(SAMPLED * Hash.unit(seed, i, 1), SAMPLED * Hash.unit(seed, i, 2));
      }
    }
    Arrays.sort(sums);
    return sums[(int) ((1 - share) * (SAMPLES - 1))];
  }

  /** One run, as the live cells around each cell. */
  private static final class Run {
    private final Scale scale;
    private final int mask;
    private final byte[] counts;
    private final double mean;
    private final double cos;
    private final double sin;
    private final double gain;

    Run(Scale scale, Evolution evolution, long seed) {
      this.scale = scale;
      int side = scale.side();
      mask = side - 1;
      Cells cells = evolution.run(side, seed);
      mean = (double) cells.population() / (side * side);
      byte[] states = new byte[side * side];
      for (int i = 0; i < states.length; i++) {
        states[i] = (byte) (cells.isAlive(i & mask, i / side) ? 1 : 0);
      }
      counts = sumRowsAndTranspose(sumRowsAndTranspose(states));
      double angle = 2 * Math.PI * Hash.unit(seed, -1, -1);
      cos = StrictMath.cos(angle) / scale.cellSize();
      sin = StrictMath.sin(angle) / scale.cellSize();
      gain = scale.weight() / ((2 * BLUR + 1) * (2 * BLUR + 1));
    }

    private byte[] sumRowsAndTranspose(byte[] values) {
      int side = scale.side();
      byte[] sums = new byte[values.length];
      for (int row = 0; row < side; row++) {
        int sum = 0;
        for (int x = -2 * BLUR - 1; x < side; x++) {
          sum += values[row * side + ((x + BLUR) & mask)];
          if (x >= 0) {
            sum -= values[row * side + ((x - BLUR - 1) & mask)];
            sums[x * side + row] = (byte) sum;
          }
        }
      }
      return sums;
    }

    /** Returns the weighted share of live cells around a point. */
    double at(double x, double z) {
      double u = cos * x + sin * z;
      double v = cos * z - sin * x;
      double column = Math.floor(u);
      double row = Math.floor(v);
      int west = (int) column & mask;
      int east = (west + 1) & mask;
      int north = ((int) row & mask) * scale.side();
      int south = (((int) row + 1) & mask) * scale.side();
      return gain
          * ScalarMath.mix(
              ScalarMath.mix(counts[north + west], counts[north + east], u - column),
              ScalarMath.mix(counts[south + west], counts[south + east], u - column),
              v - row);
    }
  }
}
