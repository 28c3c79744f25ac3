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
    return spline(
        along(field, x, y - 1, u),
        along(field, x, y, u),
        along(field, x, y + 1, u),
        along(field, x, y + 2, u),
        row - y);
  }

  private static double along(HeightField field, int x, int y, double u) {
    if (x > 0 && x < field.width() - 2 && y >= 0 && y < field.height()) {
      return spline(
          field.get(x - 1, y), field.get(x, y), field.get(x + 1, y), field.get(x + 2, y), u);
    }
    return spline(
        field.clamped(x - 1, y),
        field.clamped(x, y),
        field.clamped(x + 1, y),
        field.clamped(x + 2, y),
        u);
  }

  private static double spline(double a, double b, double c, double d, double t) {
    return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }
}
