package org.terralane.grid.internal;

import java.util.stream.IntStream;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;

/** Bulk operations on height fields and land. */
public final class HeightFields {
  private HeightFields() {}

  /** Tells whether every sample is an integer. */
  public static boolean isIntegral(HeightField field) {
    return IntStream.range(0, field.height())
        .mapToObj(field::row)
        .allMatch(row -> IntStream.range(0, row.length).allMatch(x -> row[x] == Math.rint(row[x])));
  }

  /** Writes the x and z of each {@link Land#normal} of a row, to float precision. */
  public static void normals(Land land, int row, float[] xs, float[] zs) {
    int last = land.size() - 1;
    float[] north = land.heights().row(Math.max(row - 1, 0));
    float[] here = land.heights().row(row);
    float[] south = land.heights().row(Math.min(row + 1, last));
    float perEast = (float) (1 / (8 * land.spacing()));
    float perSouth = row == 0 || row == last ? 2 * perEast : perEast;
    for (int x = 1; x < last; x++) {
      float diagonal = north[x - 1] - south[x + 1];
      float antidiagonal = south[x - 1] - north[x + 1];
      float east = (diagonal + antidiagonal + 2 * (here[x - 1] - here[x + 1])) * perEast;
      float down = (diagonal - antidiagonal + 2 * (north[x] - south[x])) * perSouth;
      float up = 1 / (float) Math.sqrt(1 + east * east + down * down);
      xs[x] = east * up;
      zs[x] = down * up;
    }
    for (int x = 0; x <= last; x += last) {
      xs[x] = (float) land.normal(x, row).x();
      zs[x] = (float) land.normal(x, row).z();
    }
  }
}
