package org.terralane.grid.internal;

import java.util.Arrays;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.math.CatmullRom;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/** Changes the number of samples of a height field, by {@link CatmullRom} resampling. */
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
    return new HeightField(
        width,
        height,
        CatmullRom.resize(
            field::row,
            field.width(),
            field.height(),
            field.min(),
            field.max(),
            width,
            height,
            job));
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
        double sunk = ScalarMath.smoothstep(0, MARGIN_FALL * size, distance);
        for (int x = 0; x < size; x++) {
          square[row * size + x] = (float) ScalarMath.mix(line[x], field.min(), sunk);
        }
      }
    }
    return new HeightField(size, size, square);
  }
}
