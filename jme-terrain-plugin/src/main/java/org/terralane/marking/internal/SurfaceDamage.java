package org.terralane.marking.internal;

import java.util.Arrays;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.marking.Octaves;
import org.terralane.noise.internal.Hash;

/** The wear that the paper leaves out: cracking and tire marks. Rows are within the lap. */
final class SurfaceDamage {
  /** Texels between the sites of the Voronoi cells whose borders are the cracks. */
  private static final int VORONOI_CELL = 16;

  /** Texels across a crack, where they are widest. */
  private static final double CRACK_WIDTH = 1.5;

  private static final Octaves CRACK_MASK_NOISE = new Octaves(2, 0.6, 0.5);

  /** A cell of so many columns and rows holds at most one tire mark, which reaches as far again. */
  private static final int CELL_COLUMNS = 128;

  private static final int CELL_ROWS = 768;

  /** Texels from the middle of a tire to its side, and between the grooves of its tread. */
  private static final double HALF_TIRE = 24;

  private static final double RIB = 9.5;

  private final long crackSeed;
  private final long tireSeed;
  private final int lapRows;
  private final RoadNoise crackMask;

  SurfaceDamage(long seed, int lapRows) {
    this.crackSeed = Hash.of(seed, "cracking");
    this.tireSeed = Hash.of(seed, "tire marks");
    this.lapRows = lapRows;
    this.crackMask = new RoadNoise(CRACK_MASK_NOISE, crackSeed, lapRows);
  }

  /**
   * Tells whether a texel lies on a Voronoi edge (Worley noise, F2 - F1), in a part that is
   * cracked.
   */
  boolean isCrack(int column, int row, double amount) {
    double width =
        CRACK_WIDTH
            * ScalarMath.smoothstep(-0.3, 0.3, crackMask.at(column, row) + 2.6 * amount - 1.3);
    if (width <= 0) {
      return false;
    }
    double nearest = Double.MAX_VALUE;
    double second = Double.MAX_VALUE;
    for (int neighbour = 0; neighbour < 9; neighbour++) {
      int x = Math.floorDiv(column, VORONOI_CELL) + neighbour % 3 - 1;
      int y = Math.floorDiv(row, VORONOI_CELL) + neighbour / 3 - 1;
      long bits = Hash.of(crackSeed, x, wrapped(y, VORONOI_CELL));
      double dx = (x + (bits & 255) / 255.0) * VORONOI_CELL - column;
      double dy = (y + ((bits >> 8) & 255) / 255.0) * VORONOI_CELL - row;
      double square = dx * dx + dy * dy;
      second = Math.min(second, Math.max(nearest, square));
      nearest = Math.min(nearest, square);
    }
    return Math.sqrt(second) - Math.sqrt(nearest) < width;
  }

  /** Writes for some texels of a row the share of the paint's grey that rubber leaves. */
  void tireMarks(int firstColumn, int row, int count, double amount, double[] out) {
    Arrays.fill(out, 0, count, 1);
    if (amount == 0) {
      return;
    }
    int lastCell = Math.floorDiv(firstColumn + count, CELL_COLUMNS) + 2;
    for (int y = Math.floorDiv(row, CELL_ROWS) - 1; y <= Math.floorDiv(row, CELL_ROWS) + 1; y++) {
      for (int x = Math.floorDiv(firstColumn, CELL_COLUMNS) - 2; x <= lastCell; x++) {
        long mark = Hash.of(tireSeed, x, wrapped(y, CELL_ROWS));
        double along = (double) row / CELL_ROWS - y - Hash.unit(mark, 0, 0);
        if (Hash.unit(mark, 1, 0) >= 0.5 * amount || Math.abs(along) >= 1) {
          continue;
        }
        double slant = 3 * Hash.unit(mark, 2, 0) - 1.5;
        double middle = (x + Hash.unit(mark, 3, 0) + slant * along) * CELL_COLUMNS;
        double depth =
            ScalarMath.mix(0.25, 0.6, Hash.unit(mark, 4, 0))
                * ScalarMath.smoothstep(1, 0.3, Math.abs(along));
        for (int i = 0; i < count; i++) {
          double aside = Math.abs(firstColumn + i - middle);
          double tread =
              ScalarMath.mix(
                  0.45,
                  1,
                  ScalarMath.smoothstep(0.5, 0.3, Math.abs((aside / RIB + 0.5) % 1 - 0.5)));
          out[i] *= 1 - depth * tread * ScalarMath.smoothstep(HALF_TIRE, HALF_TIRE - 3, aside);
        }
      }
    }
  }

  private int wrapped(int cell, int rowsPerCell) {
    return lapRows < rowsPerCell ? cell : Math.floorMod(cell, lapRows / rowsPerCell);
  }
}
