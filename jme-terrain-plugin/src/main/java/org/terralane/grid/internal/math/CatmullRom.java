package org.terralane.grid.internal.math;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.terralane.work.Job;

/**
 * Separable Catmull-Rom resampling. Corner samples stay in the corners. Shrinking widens the
 * kernel, so fine detail is averaged rather than aliased.
 */
public final class CatmullRom {
  private CatmullRom() {}

  /**
   * Resamples a grid, and clamps the overshoot to {@code min..max}.
   *
   * @param rows returns each row of the source
   * @return the new samples, row by row
   */
  public static float[] resize(
      IntFunction<float[]> rows,
      int fromWidth,
      int fromHeight,
      float min,
      float max,
      int width,
      int height,
      Job job) {
    Taps[] across = taps(fromWidth, width);
    Taps[] down = taps(fromHeight, height);
    float[][] wide = new float[fromHeight][width];
    job.forEach(
        fromHeight,
        y -> {
          float[] row = rows.apply(y);
          for (int x = 0; x < width; x++) {
            wide[y][x] = across[x].filterRow(row);
          }
        });
    float[] samples = new float[width * height];
    job.forEach(
        height,
        y ->
            System.arraycopy(
                clamped(down[y].filterColumns(wide), min, max), 0, samples, y * width, width));
    return samples;
  }

  private static float[] clamped(float[] values, float low, float high) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(low, Math.min(high, values[i]));
    }
    return values;
  }

  /** The filter taps of one output sample. Indices beyond the ends are clamped. */
  private record Taps(int first, double[] weights) {
    float filterRow(float[] row) {
      double sum = 0;
      if (weights.length == 4 && first >= 0 && first + 4 <= row.length) {
        // Most samples of an enlarged row; a loop this short costs more than its body.
        return (float)
            (weights[0] * row[first]
                + weights[1] * row[first + 1]
                + weights[2] * row[first + 2]
                + weights[3] * row[first + 3]);
      }
      for (int i = 0; i < weights.length; i++) {
        sum += weights[i] * row[clampedIndex(i, row.length)];
      }
      return (float) sum;
    }

    /** Sums differences from the middle row, which a float holds far more finely than heights. */
    float[] filterColumns(float[][] rows) {
      float[] middle = rows[clampedIndex(weights.length / 2, rows.length)];
      float[] sums = new float[middle.length];
      for (int i = 0; i < weights.length; i++) {
        addDifference(rows[clampedIndex(i, rows.length)], middle, (float) weights[i], sums);
      }
      for (int x = 0; x < sums.length; x++) {
        sums[x] += middle[x];
      }
      return sums;
    }

    private static void addDifference(float[] row, float[] middle, float weight, float[] sums) {
      for (int x = 0; x < sums.length; x++) {
        sums[x] += weight * (row[x] - middle[x]);
      }
    }

    private int clampedIndex(int tap, int length) {
      return Math.max(0, Math.min(length - 1, first + tap));
    }
  }

  private static Taps[] taps(int from, int to) {
    double step = (from - 1.0) / Math.max(1, to - 1);
    double stretch = Math.max(1, step);
    Taps[] taps = new Taps[to];
    for (int i = 0; i < to; i++) {
      double center = i * step;
      int first = (int) Math.ceil(center - 2 * stretch);
      double[] weights = new double[(int) Math.floor(center + 2 * stretch) - first + 1];
      Arrays.setAll(weights, k -> weight(Math.abs(first + k - center) / stretch));
      double total = Arrays.stream(weights).sum();
      Arrays.setAll(weights, k -> weights[k] / total);
      taps[i] = new Taps(first, weights);
    }
    return taps;
  }

  /** Returns the kernel at a distance in samples. */
  public static double weight(double t) {
    if (t < 1) {
      return (1.5 * t - 2.5) * t * t + 1;
    }
    return t < 2 ? ((-0.5 * t + 2.5) * t - 4) * t + 2 : 0;
  }
}
