package org.terralane.grid.internal;

import java.util.Arrays;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;

/** Gaussian smoothing of series and of height fields. */
public final class Gaussian {
  /** Standard deviations at which the kernel is truncated; what is lost is under 0.01 %. */
  private static final double TRUNCATE = 4;

  /** The boundary mode: how a series is padded beyond its ends. */
  public enum Ends {
    /** It repeats. */
    WRAPPED,
    /** It runs back the way it came, and so stays in its range. */
    MIRRORED,
    /** Odd reflection: it keeps its slope, and the end values do not move. */
    EXTRAPOLATED
  }

  private Gaussian() {}

  /** Returns a smoothed copy; the standard {@code deviation} is in samples. */
  public static double[] smooth(double[] series, double deviation, Ends ends) {
    int n = series.length;
    int radius = Math.min((int) Math.ceil(TRUNCATE * deviation), n - 1);
    double[] kernel = new double[2 * radius + 1];
    Arrays.setAll(
        kernel, k -> StrictMath.exp(-0.5 * (k - radius) * (k - radius) / (deviation * deviation)));
    double total = Arrays.stream(kernel).sum();
    double[] padded = new double[n + 2 * radius];
    Arrays.setAll(padded, i -> paddedAt(series, i - radius, ends));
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
    HeightField blurred = separable(small, deviation / shrink, Ends.EXTRAPOLATED, job);
    return Resampler.resize(blurred, field.width(), field.height(), job);
  }

  /** Returns a field on a torus blurred by {@code deviation} samples. */
  public static HeightField blurWrapped(HeightField field, double deviation, Job job) {
    return separable(field, deviation, Ends.WRAPPED, job);
  }

  private static HeightField separable(HeightField field, double deviation, Ends ends, Job job) {
    return smoothRowsTransposed(
        smoothRowsTransposed(field, deviation, ends, job), deviation, ends, job);
  }

  /** Smooths each row and writes it as a column. */
  private static HeightField smoothRowsTransposed(
      HeightField field, double deviation, Ends ends, Job job) {
    float[] transposed = new float[field.width() * field.height()];
    job.forEach(
        field.height(),
        row -> {
          double[] line = new double[field.width()];
          Arrays.setAll(line, x -> field.get(x, row));
          double[] smooth = smooth(line, deviation, ends);
          for (int x = 0; x < smooth.length; x++) {
            transposed[x * field.height() + row] = (float) smooth[x];
          }
        });
    return new HeightField(/* width= */ field.height(), /* height= */ field.width(), transposed);
  }

  private static double paddedAt(double[] series, int index, Ends ends) {
    int last = series.length - 1;
    if (index >= 0 && index <= last) {
      return series[index];
    }
    int end = index < 0 ? 0 : last;
    return switch (ends) {
      case WRAPPED -> series[Math.floorMod(index, series.length)];
      case MIRRORED -> series[2 * end - index];
      case EXTRAPOLATED -> 2 * series[end] - series[2 * end - index];
    };
  }
}
