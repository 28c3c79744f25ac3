package org.terralane.height;

import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.HeightFields;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/** Takes out the steps that rounding to 8 bits leaves in gentle slopes. */
final class Dequantization {
  /** With fewer levels than this, the steps are taken to be meant. */
  private static final int FEWEST_LEVELS = 16;

  private static final int MOST_LEVELS = 255;

  /** Deviations of the blur in turn, in samples; the widest spans the widest terrace. */
  private static final double[] SCALES = {16, 8, 8, 4, 4, 2, 2, 1.4, 1, 1};

  private Dequantization() {}

  /**
   * Returns a smooth field that rounds to this one, if this one holds few whole numbers, and
   * otherwise the field itself.
   */
  static HeightField smoothed(HeightField field, Job job) {
    double levels = field.range().span();
    if (levels < FEWEST_LEVELS
        || levels > MOST_LEVELS
        || !HeightFields.isIntegral(field)
        || Math.min(field.width(), field.height()) < 2) {
      return field;
    }
    HeightField smooth = field;
    for (double scale : SCALES) {
      HeightField blurred = Gaussian.blur(smooth, scale, job);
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
