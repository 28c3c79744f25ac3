package org.terralane.format.internal.elevation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * Resamples the files of one grid onto a terrain, by Catmull-Rom interpolation. As GDAL does, it
 * projects a coarse lattice exactly and interpolates between its points.
 */
final class GridWarp {
  /** Cells a side of that lattice; over 100 km it errs by a few centimetres. */
  private static final int LATTICE = 128;

  private final SharedGrid grid;
  private final int size;

  /** The grid's column and row at each point of the lattice, with samples at whole numbers. */
  private final double[] columns = new double[(LATTICE + 1) * (LATTICE + 1)];

  private final double[] rows = new double[columns.length];

  GridWarp(SharedGrid grid, int size, double extent) {
    this.grid = grid;
    this.size = size;
    for (int i = 0; i < columns.length; i++) {
      int row = i / (LATTICE + 1);
      MapPoint point =
          grid.at(
              extent * ((double) (i % (LATTICE + 1)) / LATTICE - 0.5),
              extent * (0.5 - (double) row / LATTICE));
      columns[i] = point.x();
      rows[i] = point.y();
    }
  }

  /** Gives a height to each sample that is still NaN and lies on valid data. */
  void fill(List<BlockReader> readers, float[] heights, Job job) {
    BlockWindow window = read(readers);
    job.forEach(
        size,
        y -> {
          for (int x = 0; x < size; x++) {
            if (Float.isNaN(heights[y * size + x])) {
              double shift = (window.step() - 1) / 2.0;
              heights[y * size + x] =
                  window.interpolate(
                      (lerp(columns, x, y) - window.left() - shift) / window.step(),
                      (lerp(rows, x, y) - window.top() - shift) / window.step(),
                      0,
                      0,
                      true);
            }
          }
        });
  }

  private double lerp(double[] lattice, int x, int y) {
    double u = (double) x * LATTICE / (size - 1);
    double v = (double) y * LATTICE / (size - 1);
    int column = Math.min((int) u, LATTICE - 1);
    int row = Math.min((int) v, LATTICE - 1);
    int at = row * (LATTICE + 1) + column;
    return ScalarMath.mix(
        ScalarMath.mix(lattice[at], lattice[at + 1], u - column),
        ScalarMath.mix(lattice[at + LATTICE + 1], lattice[at + LATTICE + 2], u - column),
        v - row);
  }

  private BlockWindow read(List<BlockReader> readers) {
    DoubleSummaryStatistics across =
        Arrays.stream(columns).filter(Double::isFinite).summaryStatistics();
    DoubleSummaryStatistics down = Arrays.stream(rows).filter(Double::isFinite).summaryStatistics();
    int step =
        BlockWindow.stepFor(
            Math.min(across.getMax() - across.getMin(), down.getMax() - down.getMin())
                / (size - 1));
    int margin = BlockWindow.KERNEL_REACH * step;
    int left =
        (int) Math.rint(Math.max(grid.columns().low(), Math.floor(across.getMin()) - margin));
    int top = (int) Math.rint(Math.max(grid.rows().low(), Math.floor(down.getMin()) - margin));
    int width =
        (int)
            Math.max(
                0,
                Math.ceil(
                    (Math.min(Math.rint(grid.columns().high()), across.getMax() + margin + 1)
                            - left)
                        / step));
    int height =
        (int)
            Math.max(
                0,
                Math.ceil(
                    (Math.min(Math.rint(grid.rows().high()), down.getMax() + margin + 1) - top)
                        / step));
    return grid.read(readers, left, top, width, height, step);
  }
}
