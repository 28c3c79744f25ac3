package org.terralane.grid;

import org.terralane.check.Internal;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Terrain: a square height field in metres, laid out around the origin. Queries outside it answer
 * for the nearest point of its edge.
 *
 * @param extent metres per side
 */
public record Land(HeightField heights, double extent) {
  /** Returns the number of samples per side. */
  public int size() {
    return heights.width();
  }

  /** Returns the metres between neighbouring samples. */
  public double spacing() {
    return extent / (size() - 1);
  }

  /** Returns the x of a column, or the z of a row. */
  public double toMetres(int index) {
    return index * spacing() - extent / 2;
  }

  /** Returns the fractional column of an x, or row of a z, held within the grid. */
  public double toGrid(double metres) {
    return ScalarMath.clamp((metres + extent / 2) / spacing(), 0, size() - 1);
  }

  /** Returns the column or row of the cell that holds a coordinate. */
  @Internal
  public int cellOf(double metres) {
    return Math.min((int) toGrid(metres), size() - 2);
  }

  /** Returns the height of the mesh, whose cells split from north-east to south-west. */
  public double heightAt(double x, double z) {
    int column = cellOf(x);
    int row = cellOf(z);
    double u = toGrid(x) - column;
    double v = toGrid(z) - row;
    double northEast = heights.get(column + 1, row);
    double southWest = heights.get(column, row + 1);
    return u + v <= 1
        ? heights.get(column, row) * (1 - u - v) + northEast * u + southWest * v
        : heights.get(column + 1, row + 1) * (u + v - 1)
            + northEast * (1 - v)
            + southWest * (1 - u);
  }

  /** Returns the shading normal, interpolated bilinearly between samples. */
  public Vec3 normalAt(double x, double z) {
    int column = cellOf(x);
    int row = cellOf(z);
    double u = toGrid(x) - column;
    double v = toGrid(z) - row;
    return normal(column, row)
        .times((1 - u) * (1 - v))
        .plus(normal(column + 1, row).times(u * (1 - v)))
        .plus(normal(column, row + 1).times((1 - u) * v))
        .plus(normal(column + 1, row + 1).times(u * v))
        .unit();
  }

  /** Returns a sample's normal by the Sobel operator, one-sided at the edges. */
  public Vec3 normal(int column, int row) {
    int west = Math.max(column - 1, 0);
    int east = Math.min(column + 1, size() - 1);
    int north = Math.max(row - 1, 0);
    int south = Math.min(row + 1, size() - 1);
    double diagonal = (double) heights.get(west, north) - heights.get(east, south);
    double antidiagonal = (double) heights.get(west, south) - heights.get(east, north);
    double dropEast =
        diagonal + antidiagonal + 2.0 * (heights.get(west, row) - heights.get(east, row));
    double dropSouth =
        diagonal - antidiagonal + 2.0 * (heights.get(column, north) - heights.get(column, south));
    double run = 4 * spacing();
    return new Vec3(dropEast / (run * (east - west)), 1, dropSouth / (run * (south - north)))
        .unit();
  }
}
