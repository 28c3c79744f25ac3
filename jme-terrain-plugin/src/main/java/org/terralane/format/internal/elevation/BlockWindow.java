package org.terralane.format.internal.elevation;

import org.terralane.grid.internal.math.CatmullRom;
import org.terralane.grid.internal.math.ScalarMath;

/** A block-averaged part of a grid, in which voids are NaN. */
record BlockWindow(int left, int top, int width, int height, int step, float[] samples) {
  /** Blocks around a point that the kernel reads. */
  static final int KERNEL_REACH = 2;

  /** The bilinear weights of valid blocks, but for rounding, at a place that lies among them. */
  private static final double ALL_WEIGHTS = 0.999;

  /** Returns the side of the blocks for points that are so many samples apart. */
  static int stepFor(double samples) {
    return (int) ScalarMath.clamp(samples + 1e-6, 1, 1 << 20);
  }

  private float at(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? Float.NaN : samples[y * width + x];
  }

  /**
   * Interpolates by Catmull-Rom, at a place in blocks. Beside a void or an edge it falls back to
   * bilinear weights over the valid blocks, and is NaN once the nearest is not one.
   *
   * @param firstColumn the number that {@code u} gives the window's first block
   * @param extrapolates false to give NaN already past the middle of the last valid block
   */
  float interpolate(double u, double v, int firstColumn, int firstRow, boolean extrapolates) {
    if (!(Math.abs(u) + Math.abs(v) < 1 << 30)
        || Float.isNaN(at((int) Math.round(u) - firstColumn, (int) Math.round(v) - firstRow))) {
      return Float.NaN;
    }
    int x = (int) Math.floor(u);
    int y = (int) Math.floor(v);
    double before = CatmullRom.weight(u - (x - 1));
    double start = CatmullRom.weight(u - x);
    double end = CatmullRom.weight(x + 1 - u);
    double after = CatmullRom.weight(x + 2 - u);
    int column = x - firstColumn;
    double sum = 0;
    for (int j = y - 1; j <= y + KERNEL_REACH; j++) {
      int row = j - firstRow;
      sum +=
          CatmullRom.weight(Math.abs(j - v))
              * (before * at(column - 1, row)
                  + start * at(column, row)
                  + end * at(column + 1, row)
                  + after * at(column + 2, row));
    }
    return (float)
        (Double.isNaN(sum) ? bilinear(column, y - firstRow, u - x, v - y, extrapolates) : sum);
  }

  private double bilinear(int x, int y, double u, double v, boolean extrapolates) {
    double weights = 0;
    double sum = 0;
    for (int corner = 0; corner < 4; corner++) {
      float sample = at(x + corner % 2, y + corner / 2);
      if (!Float.isNaN(sample)) {
        double weight = (corner % 2 == 0 ? 1 - u : u) * (corner < 2 ? 1 - v : v);
        weights += weight;
        sum += weight * sample;
      }
    }
    return extrapolates || weights > ALL_WEIGHTS ? sum / weights : Double.NaN;
  }
}
