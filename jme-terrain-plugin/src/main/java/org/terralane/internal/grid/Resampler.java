package org.terralane.internal.grid;

import java.util.Arrays;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;

/**
 * Changes the number of samples of a height field. Corner samples stay in the corners. Enlarging is
 * Catmull-Rom; shrinking widens that kernel, so fine detail is averaged rather than aliased.
 */
public final class Resampler {
  /** The share of the terrain's side over which a margin sinks to the lowest height. */
  private static final double MARGIN_FALL = 0.2;

  private Resampler() {}

  /**
   * Fits a field into a square without stretching it. Its longer side spans the square; beyond the
   * shorter one the land is smoothed and sinks to its lowest height.
   */
  public static HeightField toSquare(HeightField field, int size, Job job) {
    int longer = Math.max(field.width(), field.height());
    if (longer == 1) {
      return resize(field, size, size, job);
    }
    double scale = (size - 1.0) / (longer - 1);
    int width = (int) Math.round((field.width() - 1) * scale) + 1;
    int height = (int) Math.round((field.height() - 1) * scale) + 1;
    HeightField fitted = resize(field, width, height, job);
    if (width == height) {
      return fitted;
    }
    return width > height
        ? withMargins(fitted)
        : transposed(withMargins(transposed(fitted, job)), job);
  }

  /** Returns the field at another size, never outside its own range. */
  public static HeightField resize(HeightField field, int width, int height, Job job) {
    if (width == field.width() && height == field.height()) {
      return field;
    }
    Taps[] across = taps(field.width(), width);
    Taps[] down = taps(field.height(), height);
    float[][] wide = new float[field.height()][width];
    job.forEach(
        field.height(),
        y -> {
          float[] row = field.row(y);
          for (int x = 0; x < width; x++) {
            wide[y][x] = across[x].along(row);
          }
        });
    return HeightField.ofRows(
        width, height, job, y -> held(down[y].across(wide), field.min(), field.max()));
  }

  private static float[] held(float[] values, float low, float high) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(low, Math.min(high, values[i]));
    }
    return values;
  }

  /** The weights of some samples in a line. Those beyond its ends are the ends' own. */
  private record Taps(int first, double[] weights) {
    float along(float[] row) {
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
        sum += weights[i] * row[within(i, row.length)];
      }
      return (float) sum;
    }

    /** Sums differences from the middle row, which a float holds far more finely than heights. */
    float[] across(float[][] rows) {
      float[] middle = rows[within(weights.length / 2, rows.length)];
      float[] sums = new float[middle.length];
      for (int i = 0; i < weights.length; i++) {
        addDifference(rows[within(i, rows.length)], middle, (float) weights[i], sums);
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

    private int within(int tap, int length) {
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
      Arrays.setAll(weights, k -> catmullRom(Math.abs(first + k - center) / stretch));
      double total = Arrays.stream(weights).sum();
      Arrays.setAll(weights, k -> weights[k] / total);
      taps[i] = new Taps(first, weights);
    }
    return taps;
  }

  private static double catmullRom(double t) {
    if (t < 1) {
      return (1.5 * t - 2.5) * t * t + 1;
    }
    return t < 2 ? ((-0.5 * t + 2.5) * t - 4) * t + 2 : 0;
  }

  private static HeightField transposed(HeightField field, Job job) {
    return HeightField.of(field.height(), field.width(), job, (x, y) -> field.get(y, x));
  }

  /** Pads a wide field to a square. Each row of a margin is the one before it, blurred. */
  private static HeightField withMargins(HeightField field) {
    int size = field.width();
    int top = (size - field.height()) / 2;
    float[] square = new float[size * size];
    System.arraycopy(field.toArray(), 0, square, top * size, size * field.height());
    for (int direction = -1; direction <= 1; direction += 2) {
      int edge = direction < 0 ? top : top + field.height() - 1;
      double[] line = new double[size];
      Arrays.setAll(line, x -> square[edge * size + x]);
      for (int row = edge + direction; row >= 0 && row < size; row += direction) {
        int distance = Math.abs(row - edge);
        line = Gaussian.smooth(line, Math.sqrt(distance), Gaussian.Ends.MIRRORED);
        double sunk = Ramp.smooth(0, MARGIN_FALL * size, distance);
        for (int x = 0; x < size; x++) {
          square[row * size + x] = (float) Ramp.mix(line[x], field.min(), sunk);
        }
      }
    }
    return new HeightField(size, size, square);
  }
}
