package org.terralane.height.internal;

import java.util.function.IntToDoubleFunction;
import org.terralane.grid.internal.math.ScalarMath;

/** Values along one edge of a square, which can be read blurred by any radius in constant time. */
final class EdgeProfile {
  private final int cells;

  /** The double prefix sums of the values, with a mirror image before them and after. */
  private final double[] sums;

  EdgeProfile(int cells, IntToDoubleFunction values) {
    this.cells = cells;
    sums = new double[3 * cells + 2];
    double once = 0;
    for (int i = 0; i <= 3 * cells; i++) {
      once +=
          values.applyAsDouble(i < cells ? cells - i : i <= 2 * cells ? i - cells : 3 * cells - i);
      sums[i + 1] = sums[i] + once;
    }
  }

  /** Returns the mean under a triangle filter, at a place in {@code 0..cells}. */
  double at(double place, double radius) {
    double reach = Math.min(Math.max(radius, 1), cells);
    double middle = place + cells;
    return (sum(middle + reach) - 2 * sum(middle) + sum(middle - reach)) / (reach * reach);
  }

  private double sum(double at) {
    int i = (int) at;
    return ScalarMath.mix(sums[i], sums[i + 1], at - i);
  }
}
