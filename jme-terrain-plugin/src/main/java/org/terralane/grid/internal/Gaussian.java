package org.terralane.grid.internal;

import java.util.Arrays;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;

/** Gaussian smoothing of series and of height fields. */
public final class Gaussian {
  /** Deviations at which the kernel is cut; what is lost is under 0.01 %. */
  private static final double REACH = 4;

  /** What a series is taken to do beyond its ends. */
  public enum Ends {
    /** It repeats. */
    WRAPPED,
    /** It runs back the way it came, and so stays in its range. */
    MIRRORED,
    /** It keeps its slope, and the end values do not move. */
    CONTINUED
  }

  private Gaussian() {}

  /** Returns a smoothed copy; {@code deviation} is in samples. */
  public static double[] smooth(double[] series, double deviation, Ends ends) {
    int n = series.length;
    int reach = Math.min((int) Math.ceil(REACH * deviation), n - 1);
    double[] kernel = new double[2 * reach + 1];
    Arrays.setAll(
        kernel, k -> StrictMath.exp(-0.5 * (k - reach) * (k - reach) / (deviation * deviation)));
    double total = Arrays.stream(kernel).sum();
    double[] padded = new double[n + 2 * reach];
    Arrays.setAll(padded, i -> extended(series, i - reach, ends));
    double[] smooth = new double[n];
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int k = 0; k < kernel.length; k++) {
        sum += kernel[k] * padded[i + k];
      }
      smooth[i] = sum / total;
    }
    return smooth;
  }

  /**
   * Returns a field blurred by about {@code deviation} samples. A wide blur is done on a coarser
   * grid, so the cost does not grow with it.
   */
  public static HeightField blur(HeightField field, double deviation, Job job) {
    double shrink = Math.max(1, deviation / 1.5);
    int width = Math.max(2, (int) Math.round((field.width() - 1) / shrink) + 1);
    int height = Math.max(2, (int) Math.round((field.height() - 1) / shrink) + 1);
    HeightField small = Resampler.resize(field, width, height, job);
    HeightField blurred = bothWays(small, deviation / shrink, Ends.CONTINUED, job);
    return Resampler.resize(blurred, field.width(), field.height(), job);
  }

  /** Returns a field on a torus blurred by {@code deviation} samples. */
  public static HeightField blurWrapped(HeightField field, double deviation, Job job) {
    return bothWays(field, deviation, Ends.WRAPPED, job);
  }

  private static HeightField bothWays(HeightField field, double deviation, Ends ends, Job job) {
    return turned(turned(field, deviation, ends, job), deviation, ends, job);
  }

  /** Smooths each row and writes it as a column. */
  private static HeightField turned(HeightField field, double deviation, Ends ends, Job job) {
    float[] turned = new float[field.width() * field.height()];
    job.forEach(
        field.height(),
        row -> {
          double[] line = new double[field.width()];
          Arrays.setAll(line, x -> field.get(x, row));
          double[] smooth = smooth(line, deviation, ends);
          for (int x = 0; x < smooth.length; x++) {
            turned[x * field.height() + row] = (float) smooth[x];
          }
        });
    return new HeightField(/* width= */ field.height(), /* height= */ field.width(), turned);
  }

  private static double extended(double[] series, int index, Ends ends) {
    int last = series.length - 1;
    if (index >= 0 && index <= last) {
      return series[index];
    }
    int end = index < 0 ? 0 : last;
    return switch (ends) {
      case WRAPPED -> series[Math.floorMod(index, series.length)];
      case MIRRORED -> series[2 * end - index];
      case CONTINUED -> 2 * series[end] - series[2 * end - index];
    };
  }
}
