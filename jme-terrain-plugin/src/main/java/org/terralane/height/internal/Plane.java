package org.terralane.height.internal;

import java.util.Arrays;

/**
 * A least-squares plane.
 *
 * @param east its slope in x
 * @param south its slope in y
 * @param rest the moments of the values without those slopes
 */
record Plane(double east, double south, Moments rest) {
  /** Fits values at places whose x and y are not correlated, such as those of a grid. */
  static Plane through(double[] xs, double[] ys, double[] values) {
    double east = Moments.slope(xs, values);
    double south = Moments.slope(ys, values);
    double[] rest = new double[values.length];
    Arrays.setAll(rest, i -> values[i] - east * xs[i] - south * ys[i]);
    return new Plane(east, south, Moments.of(rest));
  }
}
