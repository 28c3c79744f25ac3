package org.terralane.grid.internal;

import org.terralane.grid.HeightField;

/** Catmull-Rom interpolation of a field at one point. Beyond its edges it is clamped. */
public final class Bicubic {
  private Bicubic() {}

  /** Returns the value at a fractional column and row. At a sample it is that sample. */
  public static double at(HeightField field, double column, double row) {
    int x = (int) Math.floor(column);
    int y = (int) Math.floor(row);
    double u = column - x;
    if (x > 0 && x < field.width() - 2 && y > 0 && y < field.height() - 2) {
      return inner(field, x, y, u, row - y);
    }
    return spline(
        along(field, x, y - 1, u),
        along(field, x, y, u),
        along(field, x, y + 1, u),
        along(field, x, y + 2, u),
        row - y);
  }

  /** Takes the weights of a row once, for differences from its second sample. */
  private static double inner(HeightField field, int x, int y, double u, double v) {
    double before = 0.5 * u * (u * (2 - u) - 1);
    double end = 0.5 * u * (1 + u * (4 - 3 * u));
    double after = 0.5 * u * u * (u - 1);
    return spline(
        weighted(field, x, y - 1, before, end, after),
        weighted(field, x, y, before, end, after),
        weighted(field, x, y + 1, before, end, after),
        weighted(field, x, y + 2, before, end, after),
        v);
  }

  private static double weighted(
      HeightField field, int x, int y, double before, double end, double after) {
    double start = field.get(x, y);
    return start
        + before * (field.get(x - 1, y) - start)
        + end * (field.get(x + 1, y) - start)
        + after * (field.get(x + 2, y) - start);
  }

  private static double along(HeightField field, int x, int y, double u) {
    return spline(
        field.clamped(x - 1, y),
        field.clamped(x, y),
        field.clamped(x + 1, y),
        field.clamped(x + 2, y),
        u);
  }

  /** Returns the spline through four values, from the second at 0 to the third at 1. */
  public static double spline(double a, double b, double c, double d, double t) {
    return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }
}
