package org.terralane.grid.internal;

/**
 * Measures the geometric LOD error and the slope of a square patch of terrain, whose heights are
 * given row by row. Positive floats order as their bits do, and the greater of two ints is several
 * times faster to find.
 */
public final class PatchErrors {
  private PatchErrors() {}

  /**
   * Returns the greatest height error of each LOD up to {@code maxLevel}. It never falls from one
   * level to the next.
   */
  public static float[] of(float[] heights, int maxLevel) {
    int size = (int) Math.sqrt(heights.length);
    float[] errors = new float[maxLevel + 1];
    int worst = 0;
    for (int level = 1; level <= maxLevel; level++) {
      int side = 1 << level;
      for (int z = 0; z < size - 1; z += side) {
        for (int x = 0; x < size - 1; x += side) {
          worst = Math.max(worst, blockError(heights, z * size + x, size, side));
        }
      }
      errors[level] = Float.intBitsToFloat(worst);
    }
    return errors;
  }

  /** Returns an upper bound on the slope of the triangles, as rise per cell. */
  public static float maxSlope(float[] heights) {
    int size = (int) Math.sqrt(heights.length);
    int east = 0;
    int south = 0;
    for (int start = 0; start < heights.length; start += size) {
      for (int i = start + 1; i < start + size; i++) {
        east = Math.max(east, absBits(heights[i] - heights[i - 1]));
      }
    }
    for (int i = size; i < heights.length; i++) {
      south = Math.max(south, absBits(heights[i] - heights[i - size]));
    }
    return (float) Math.hypot(Float.intBitsToFloat(east), Float.intBitsToFloat(south));
  }

  /** Compares the samples of a block with its two triangles. */
  static int blockError(float[] heights, int corner, int size, int side) {
    float northWest = heights[corner];
    float northEast = heights[corner + side];
    float southWest = heights[corner + side * size];
    float southEast = heights[corner + side * size + side];
    if (side == 2) {
      // Most blocks are these, whose other five samples lie halfway between two corners.
      int worst = absBits(heights[corner + size + 1] - (northEast + southWest) / 2);
      worst = Math.max(worst, absBits(heights[corner + 1] - (northWest + northEast) / 2));
      worst = Math.max(worst, absBits(heights[corner + size] - (northWest + southWest) / 2));
      worst = Math.max(worst, absBits(heights[corner + size + 2] - (northEast + southEast) / 2));
      return Math.max(worst, absBits(heights[corner + 2 * size + 1] - (southWest + southEast) / 2));
    }
    float step = 1f / side;
    float northRise = (northEast - northWest) * step;
    float southRise = (southEast - southWest) * step;
    int worst = 0;
    for (int v = 0; v <= side; v++) {
      float drawn = northWest + (southWest - northWest) * step * v;
      for (int u = 0; u <= side; u++) {
        worst = Math.max(worst, absBits(drawn - heights[corner + v * size + u]));
        drawn += u + v < side ? northRise : southRise;
      }
    }
    return worst;
  }

  private static int absBits(float value) {
    return Float.floatToRawIntBits(value) & Integer.MAX_VALUE;
  }
}
