package org.terralane.grid.internal;

import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * The values of a window. Queries outside it answer for its nearest edge.
 *
 * @param values row by row; shared, and never changed once the raster is handed on
 */
public record Raster(Window window, float[] values) {
  /** Samples a field. */
  public static Raster of(Sampler sampler, Window window) {
    return new Raster(window, sampler.sample(window));
  }

  /** Returns a sample by the window's own column and row. */
  public float get(int column, int row) {
    return values[row * window.width() + column];
  }

  /** Returns a copy of a part that lies within. */
  public Raster part(Window part) {
    float[] copy = new float[part.count()];
    for (int row = 0; row < part.height(); row++) {
      System.arraycopy(values, window.indexOf(part, row), copy, row * part.width(), part.width());
    }
    return new Raster(part, copy);
  }

  /** Returns the lowest and the highest value. */
  public Range range() {
    return new HeightField(window.width(), window.height(), values).range();
  }

  /** Interpolates as the terrain's mesh does, whose cells split from north-east to south-west. */
  public double at(double x, double z) {
    double across = ScalarMath.clamp(window.column(x), 0, window.width() - 1);
    double down = ScalarMath.clamp(window.row(z), 0, window.height() - 1);
    int column = Math.min((int) across, window.width() - 2);
    int row = Math.min((int) down, window.height() - 2);
    double u = across - column;
    double v = down - row;
    double northEast = get(column + 1, row);
    double southWest = get(column, row + 1);
    return u + v <= 1
        ? get(column, row) * (1 - u - v) + northEast * u + southWest * v
        : get(column + 1, row + 1) * (u + v - 1) + northEast * (1 - v) + southWest * (1 - u);
  }

  /** Returns the shading normal of heights, interpolated bilinearly between samples. */
  public Vec3 normalAt(double x, double z) {
    double across = ScalarMath.clamp(window.column(x), 1, window.width() - 2);
    double down = ScalarMath.clamp(window.row(z), 1, window.height() - 2);
    int column = Math.max(1, Math.min((int) across, window.width() - 3));
    int row = Math.max(1, Math.min((int) down, window.height() - 3));
    double east = 0;
    double up = 0;
    double south = 0;
    for (int corner = 0; corner < 4; corner++) {
      int i = column + corner % 2;
      int j = row + corner / 2;
      double dropEast = dropEast(i, j);
      double dropSouth = dropSouth(i, j);
      double weight =
          (1 - Math.abs(across - i))
              * (1 - Math.abs(down - j))
              / Math.sqrt(1 + dropEast * dropEast + dropSouth * dropSouth);
      east += weight * dropEast;
      up += weight;
      south += weight * dropSouth;
    }
    return new Vec3(east, up, south).unit();
  }

  /** Returns the fall over run toward the east at a sample off the edge, by the Sobel operator. */
  public double dropEast(int column, int row) {
    return sobel(row * window.width() + column, 1, window.width());
  }

  /** Returns that toward the south. */
  public double dropSouth(int column, int row) {
    return sobel(row * window.width() + column, window.width(), 1);
  }

  private double sobel(int at, int along, int across) {
    return ((double) values[at - along - across]
            - values[at + along - across]
            + 2.0 * (values[at - along] - values[at + along])
            + values[at - along + across]
            - values[at + along + across])
        / (8 * window.spacing());
  }
}
