package org.terralane.noise.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Perlin's gradient noise in the plane, within -1..1 and zero at whole coordinates. Gradients are
 * hashed rather than taken from a permutation table, so it never repeats unless asked to.
 */
public final class Perlin {
  /** The standard deviation of the noise over the plane. */
  public static final double DEVIATION = 0.305;

  private static final int GRADIENT_BITS = 8;
  static final double[] GRADIENT_X = gradients(StrictMath::cos);
  static final double[] GRADIENT_Y = gradients(StrictMath::sin);

  private Perlin() {}

  /** Gradients are √2 long, which makes the largest possible value 1. */
  private static double[] gradients(DoubleUnaryOperator component) {
    double[] table = new double[1 << GRADIENT_BITS];
    Arrays.setAll(
        table, i -> Math.sqrt(2) * component.applyAsDouble(2 * Math.PI * (i + 0.5) / table.length));
    return table;
  }

  /** Returns the noise at a point; one unit is one lattice cell. */
  public static double at(long seed, double x, double y) {
    double column = Math.floor(x);
    double row = Math.floor(y);
    long i = (long) column;
    long j = (long) row;
    return cell(seed, i, j, i + 1, j + 1, x - column, y - row);
  }

  /** Returns noise that repeats every {@code periodX} by {@code periodY} cells. */
  public static double tiled(long seed, double x, double y, int periodX, int periodY) {
    int i = (int) Math.floor(x);
    int j = (int) Math.floor(y);
    return cell(
        seed,
        Math.floorMod(i, periodX),
        Math.floorMod(j, periodY),
        Math.floorMod(i + 1, periodX),
        Math.floorMod(j + 1, periodY),
        x - i,
        y - j);
  }

  /** Adds the weighted noise along a line, given as for {@link Fbm#along}. */
  static void addAlong(
      long seed, double[] line, int first, int count, double weight, double[] out) {
    for (int k = 0; k < count; ) {
      double column = Math.floor(line[0] + (first + k) * line[2]);
      double row = Math.floor(line[1] + (first + k) * line[3]);
      int a = gradientIndex(seed, (long) column, (long) row);
      int b = gradientIndex(seed, (long) column + 1, (long) row);
      int c = gradientIndex(seed, (long) column, (long) row + 1);
      int d = gradientIndex(seed, (long) column + 1, (long) row + 1);
      double x = line[0] + (first + k) * line[2] - column;
      double y = line[1] + (first + k) * line[3] - row;
      do {
        out[k++] +=
            weight
                * blend(
                    dotGradient(a, x, y),
                    dotGradient(b, x - 1, y),
                    dotGradient(c, x, y - 1),
                    dotGradient(d, x - 1, y - 1),
                    x,
                    y);
        x = line[0] + (first + k) * line[2] - column;
        y = line[1] + (first + k) * line[3] - row;
      } while (k < count && x >= 0 && x < 1 && y >= 0 && y < 1);
    }
  }

  private static double cell(long seed, long i0, long j0, long i1, long j1, double x, double y) {
    double a = dotGradient(seed, i0, j0, x, y);
    double b = dotGradient(seed, i1, j0, x - 1, y);
    double c = dotGradient(seed, i0, j1, x, y - 1);
    double d = dotGradient(seed, i1, j1, x - 1, y - 1);
    return blend(a, b, c, d, x, y);
  }

  static double blend(double a, double b, double c, double d, double x, double y) {
    double u = fade(x);
    double near = a + (b - a) * u;
    return near + (c + (d - c) * u - near) * fade(y);
  }

  static int gradientIndex(long seed, long i, long j) {
    return (int) (Hash.of(seed, i, j) >>> (Long.SIZE - GRADIENT_BITS));
  }

  static double dotGradient(long seed, long i, long j, double x, double y) {
    return dotGradient(gradientIndex(seed, i, j), x, y);
  }

  private static double dotGradient(int gradientIndex, double x, double y) {
    return GRADIENT_X[gradientIndex] * x + GRADIENT_Y[gradientIndex] * y;
  }

  static double fade(double t) {
    return t * t * t * (t * (t * 6 - 15) + 10);
  }
}
