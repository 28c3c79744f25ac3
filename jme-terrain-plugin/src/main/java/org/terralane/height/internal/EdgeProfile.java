package org.terralane.height.internal;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.terralane.grid.internal.Bicubic;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Values all round the edge of a square, which can be read blurred by any radius in constant time.
 * Places are in sides of the square, from its middle.
 */
final class EdgeProfile {
  private final int cells;
  private final double mean;

  /** The double prefix sums of the values less their mean, from a side before to a side after. */
  private final double[] sums;

  /** Takes the value at each of so many places to a side. */
  EdgeProfile(int cells, DoubleBinaryOperator values) {
    this.cells = cells;
    double[] round =
        IntStream.range(0, 4 * cells)
            .mapToDouble(
                i -> {
                  double along = (double) (i % cells) / cells - 0.5;
                  return switch (i / cells) {
                    case 0 -> values.applyAsDouble(along, -0.5);
                    case 1 -> values.applyAsDouble(0.5, along);
                    case 2 -> values.applyAsDouble(-along, 0.5);
                    default -> values.applyAsDouble(-0.5, -along);
                  };
                })
            .toArray();
    mean = Moments.of(round).mean();
    sums = new double[6 * cells + 4];
    double once = 0;
    for (int i = 0; i < sums.length - 1; i++) {
      once += round[(i + 3 * cells - 1) % round.length] - mean;
      sums[i + 1] = sums[i] + once;
    }
  }

  /**
   * Returns where the ray through a place meets the edge, in sides clockwise from the north-west.
   */
  static double bearing(double u, double v) {
    return Math.abs(v) >= Math.abs(u)
        ? (v < 0 ? 0.5 : 2.5) - 0.5 * u / v
        : (u > 0 ? 1.5 : 3.5) + 0.5 * v / u;
  }

  /** Returns the mean under a triangle filter around a bearing, with a radius of up to a side. */
  double at(double bearing, double radius) {
    double reach = ScalarMath.clamp(radius * cells, 1, cells);
    double middle = (bearing + 1) * cells + 1;
    return mean + (sum(middle + reach) - 2 * sum(middle) + sum(middle - reach)) / (reach * reach);
  }

  /** The spline is exact for the parabola that a constant sums to. */
  private double sum(double at) {
    int i = (int) at;
    return Bicubic.spline(sums[i - 1], sums[i], sums[i + 1], sums[i + 2], at - i);
  }
}
