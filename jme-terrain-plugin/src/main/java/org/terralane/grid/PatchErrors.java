package org.terralane.grid;

/** Measures how far each level of detail of a terrain patch strays from its heights. */
public final class PatchErrors {
  private PatchErrors() {}

  /**
   * Returns the largest error in height for each level up to {@code maxLevel}; it never falls from
   * one level to the next.
   *
   * @param left the column of the patch's first sample
   * @param top the row of that sample
   * @param cells cells per side of the patch
   */
  public static float[] of(HeightField heights, int left, int top, int cells, int maxLevel) {
    float[] errors = new float[maxLevel + 1];
    for (int level = 1; level <= maxLevel; level++) {
      int side = 1 << level;
      errors[level] = errors[level - 1];
      for (int z = top; z < top + cells; z += side) {
        for (int x = left; x < left + cells; x += side) {
          errors[level] = Math.max(errors[level], ofBlock(heights, x, z, side));
        }
      }
    }
    return errors;
  }

  /** Returns a rise for each cell that no triangle of a patch exceeds. */
  public static float steepest(HeightField heights, int left, int top, int cells) {
    float east = 0;
    float south = 0;
    for (int v = 0; v <= cells; v++) {
      for (int u = 0; u < cells; u++) {
        float across =
            Math.abs(heights.get(left + u + 1, top + v) - heights.get(left + u, top + v));
        float down = Math.abs(heights.get(left + v, top + u + 1) - heights.get(left + v, top + u));
        east = across > east ? across : east;
        south = down > south ? down : south;
      }
    }
    return (float) Math.hypot(east, south);
  }

  /** Compares the samples of a block with its two triangles. */
  private static float ofBlock(HeightField heights, int left, int top, int side) {
    float northWest = heights.get(left, top);
    float northEast = heights.get(left + side, top);
    float southWest = heights.get(left, top + side);
    float southEast = heights.get(left + side, top + side);
    float worst = 0;
    for (int v = 0; v <= side; v++) {
      float west = northWest + (southWest - northWest) * v / side;
      float east = northEast + (southEast - northEast) * v / side;
      float northRise = (northEast - northWest) / side;
      float southRise = (southEast - southWest) / side;
      for (int u = 0; u <= side; u++) {
        float drawn = u + v <= side ? west + northRise * u : east - southRise * (side - u);
        float error = Math.abs(drawn - heights.get(left + u, top + v));
        // Math.max is several times slower.
        worst = error > worst ? error : worst;
      }
    }
    return worst;
  }
}
