package org.terralane.grid.internal;

import org.terralane.grid.Land;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * A rectangle of samples of an unbounded square lattice. A sample has the very same coordinates in
 * every window, also in one of twice the spacing.
 *
 * @param origin the x of the lattice's column 0, and the z of its row 0
 * @param left the lattice's column at which the window starts
 * @param top its row
 */
public record Window(double origin, double spacing, int left, int top, int width, int height) {
  /** Returns the window of all of a land's samples. */
  public static Window of(Land land) {
    return new Window(-land.extent() / 2, land.spacing(), 0, 0, land.size(), land.size());
  }

  /** Returns the x of one of the window's columns. */
  public double x(int column) {
    return (left + column) * spacing + origin;
  }

  /** Returns the z of one of the window's rows. */
  public double z(int row) {
    return (top + row) * spacing + origin;
  }

  /** Returns the window's fractional column at an x. */
  public double column(double x) {
    return (x - origin) / spacing - left;
  }

  /** Returns the window's fractional row at a z. */
  public double row(double z) {
    return (z - origin) / spacing - top;
  }

  /** Returns the number of samples. */
  public int count() {
    return width * height;
  }

  /** Returns the box from the first sample to the last. */
  public Box box() {
    return new Box(x(0), z(0), x(width - 1), z(height - 1));
  }

  /** Returns a part, from one of this window's columns and rows. It may reach outside. */
  public Window part(int column, int row, int columns, int rows) {
    return new Window(origin, spacing, left + column, top + row, columns, rows);
  }

  /** Returns the part whose samples lie within a box. It may be empty. */
  public Window within(Box box) {
    int first = (int) ScalarMath.clamp(Math.ceil(column(box.west())), 0, width);
    int upper = (int) ScalarMath.clamp(Math.ceil(row(box.north())), 0, height);
    int end = (int) ScalarMath.clamp(Math.floor(column(box.east())) + 1, first, width);
    int lower = (int) ScalarMath.clamp(Math.floor(row(box.south())) + 1, upper, height);
    return part(first, upper, end - first, lower - upper);
  }

  /** Returns the index, in this window's array, of the first sample of a row of a part. */
  public int indexOf(Window part, int row) {
    return (part.top - top + row) * width + part.left - left;
  }
}
