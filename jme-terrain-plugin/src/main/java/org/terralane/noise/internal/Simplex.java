package org.terralane.noise.internal;

/** Perlin's simplex noise in the plane, within -1..1. Its triangles favour no axis. */
public final class Simplex {
  private static final double SKEW = (Math.sqrt(3) - 1) / 2;
  private static final double UNSKEW = (3 - Math.sqrt(3)) / 6;

  /** Brings the largest possible sum, with gradients of length √2, to just under 1. */
  private static final double SCALE = 70;

  private Simplex() {}

  /** Returns the noise at a point. */
  public static double at(long seed, double x, double y) {
    double skew = (x + y) * SKEW;
    double column = Math.floor(x + skew);
    double row = Math.floor(y + skew);
    double u = x + skew - column;
    double v = y + skew - row;
    double dx = u - (u + v) * UNSKEW;
    double dy = v - (u + v) * UNSKEW;
    long i = (long) column;
    long j = (long) row;
    int east = u > v ? 1 : 0;
    int south = 1 - east;
    return SCALE
        * (corner(seed, i, j, dx, dy)
            + corner(seed, i + east, j + south, dx - east + UNSKEW, dy - south + UNSKEW)
            + corner(seed, i + 1, j + 1, dx - 1 + 2 * UNSKEW, dy - 1 + 2 * UNSKEW));
  }

  private static double corner(long seed, long i, long j, double x, double y) {
    double fall = Math.max(0, 0.5 - x * x - y * y);
    return fall * fall * fall * fall * Perlin.dotGradient(seed, i, j, x, y);
  }
}
