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

  /**
   * Returns a raster's blurred values at the samples of a window, which may be finer.
   *
   * @param deviation in the raster's samples
   * @param reach the kernel's radius, likewise; the raster must reach that far around the window
   */
  public static float[] resample(Raster raster, Window window, double deviation, int reach) {
    Window from = raster.window();
    int taps = 2 * reach;
    int[] firsts = new int[window.width()];
    float[][] weights = new float[window.width()][];
    for (int x = 0; x < firsts.length; x++) {
      double at = indexIn(from, window, window.left() + x) - from.left();
      firsts[x] = (int) Math.floor(at) - reach + 1;
      weights[x] = kernel(at - firsts[x], deviation, reach);
    }
    float[][] rows = new float[from.height()][];
    float[] blurred = new float[window.count()];
    for (int y = 0; y < window.height(); y++) {
      double at = indexIn(from, window, window.top() + y) - from.top();
      int first = (int) Math.floor(at) - reach + 1;
      float[] down = kernel(at - first, deviation, reach);
      float[] sum = new float[window.width()];
      for (int k = 0; k < taps; k++) {
        int row = Math.max(0, Math.min(from.height() - 1, first + k));
        rows[row] = rows[row] == null ? filterRow(raster, row, firsts, weights) : rows[row];
        for (int x = 0; x < sum.length; x++) {
          sum[x] += down[k] * rows[row][x];
        }
      }
      System.arraycopy(sum, 0, blurred, y * sum.length, sum.length);
    }
    return blurred;
  }

  private static double indexIn(Window coarse, Window fine, int index) {
    return index * (fine.spacing() / coarse.spacing());
  }

  private static float[] filterRow(Raster raster, int row, int[] firsts, float[][] weights) {
    int last = raster.window().width() - 1;
    float[] filtered = new float[firsts.length];
    for (int x = 0; x < filtered.length; x++) {
      for (int k = 0; k < weights[x].length; k++) {
        filtered[x] += weights[x][k] * raster.get(Math.max(0, Math.min(last, firsts[x] + k)), row);
      }
    }
    return filtered;
  }

  /** Returns normalized weights that fall to 0 at the reach, so that the result is continuous. */
  private static float[] kernel(double center, double deviation, int reach) {
    double[] weights = new double[2 * reach];
    double scale = -0.5 / (deviation * deviation);
    double rim = StrictMath.exp(scale * reach * reach);
    double total = 0;
    for (int k = 0; k < weights.length; k++) {
      weights[k] = StrictMath.exp(scale * (k - center) * (k - center)) - rim;
      total += weights[k];
    }
    float[] normalized = new float[weights.length];
    for (int k = 0; k < weights.length; k++) {
      normalized[k] = (float) (weights[k] / total);
    }
    return normalized;
  }
}
