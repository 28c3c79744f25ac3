package org.terralane.height;

import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.HeightFields;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/** Removes the terracing that 8-bit quantization leaves in gentle slopes. */
final class Dequantization {
  /** With fewer levels than this, the steps are taken to be meant. */
  private static final int MIN_LEVELS = 16;

  private static final int MAX_LEVELS = 255;

  /** Standard deviations of the blur in turn, in samples; the widest spans the widest terrace. */
  private static final double[] SIGMAS = {16, 8, 8, 4, 4, 2, 2, 1.4, 1, 1};

  private Dequantization() {}

  /** Tells whether a field holds few whole numbers. */
  static boolean isTerraced(HeightField field) {
    double levels = field.range().span();
    return levels >= MIN_LEVELS
        && levels <= MAX_LEVELS
        && HeightFields.isIntegral(field)
        && Math.min(field.width(), field.height()) >= 2;
  }

  /**
   * Returns a smooth field that rounds to this one, if this one holds few whole numbers, and
   * otherwise the field itself.
   */
  static HeightField smoothed(HeightField field, Job job) {
    if (!isTerraced(field)) {
      return field;
    }
    HeightField smooth = field;
    for (double sigma : SIGMAS) {
      HeightField blurred = Gaussian.blur(smooth, sigma, job);
      smooth =
          HeightField.of(
              field.width(),
              field.height(),
              job,
              (x, y) ->
                  ScalarMath.clamp(
                      field.get(x, y)
                          + ScalarMath.clamp(blurred.get(x, y) - field.get(x, y), -0.5, 0.5),
                      field.min(),
                      field.max()));
    }
    return smooth;
  }
}
