package org.terralane.grid;

import org.terralane.check.Internal;
import org.terralane.internal.grid.Ramp;

/**
 * A square height field in metres, laid out around the origin. Queries outside it answer for the
 * nearest point of its edge.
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
    return Ramp.clamp((metres + extent / 2) / spacing(), 0, size() - 1);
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

  /** Returns the smooth normal that the ground is lit with. */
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

  /** Writes the x and z of each {@link #normal} of a row, to float precision. */
  @Internal
  public void normals(int row, float[] xs, float[] zs) {
    int last = size() - 1;
    float[] north = heights.row(Math.max(row - 1, 0));
    float[] here = heights.row(row);
    float[] south = heights.row(Math.min(row + 1, last));
    float perEast = (float) (1 / (8 * spacing()));
    float perSouth = row == 0 || row == last ? 2 * perEast : perEast;
    for (int x = 1; x < last; x++) {
      float falling = north[x - 1] - south[x + 1];
      float rising = south[x - 1] - north[x + 1];
      float east = (falling + rising + 2 * (here[x - 1] - here[x + 1])) * perEast;
      float down = (falling - rising + 2 * (north[x] - south[x])) * perSouth;
      float up = 1 / (float) Math.sqrt(1 + east * east + down * down);
      xs[x] = east * up;
      zs[x] = down * up;
    }
    for (int x = 0; x <= last; x += last) {
      xs[x] = (float) normal(x, row).x();
      zs[x] = (float) normal(x, row).z();
    }
  }

  /** Returns a sample's normal by the Sobel operator, one-sided at the edges. */
  public Vec3 normal(int column, int row) {
    int west = Math.max(column - 1, 0);
    int east = Math.min(column + 1, size() - 1);
    int north = Math.max(row - 1, 0);
    int south = Math.min(row + 1, size() - 1);
    double falling = (double) heights.get(west, north) - heights.get(east, south);
    double rising = (double) heights.get(west, south) - heights.get(east, north);
    double dropEast = falling + rising + 2.0 * (heights.get(west, row) - heights.get(east, row));
    double dropSouth =
        falling - rising + 2.0 * (heights.get(column, north) - heights.get(column, south));
    double run = 4 * spacing();
    return new Vec3(dropEast / (run * (east - west)), 1, dropSouth / (run * (south - north)))
        .unit();
  }
}
