package org.terralane.format.internal.elevation;

import java.util.List;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Range;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Resamples the files of one grid onto any window of a world's lattice, as {@link GridWarp} does
 * onto its square. The points that it projects and the blocks that it averages are fixed for each
 * spacing, so a sample is the same in every window.
 */
final class WindowWarp {
  /** A window's cells between the points that are projected exactly. */
  private static final int SPAN = 32;

  private final SharedGrid grid;
  private final List<BlockReader> readers;

  WindowWarp(SharedGrid grid, List<BlockReader> readers) {
    this.grid = grid;
    this.readers = readers;
  }

  /** Gives a height to each sample that is still NaN and lies on valid data. */
  void fill(Window window, float[] heights) {
    int left = Math.floorDiv(window.left(), SPAN);
    int top = Math.floorDiv(window.top(), SPAN);
    int across = Math.floorDiv(window.left() + window.width() - 1, SPAN) - left + 2;
    int down = Math.floorDiv(window.top() + window.height() - 1, SPAN) - top + 2;
    Window nodes = new Window(window.origin(), window.spacing() * SPAN, left, top, across, down);
    int step = Integer.highestOneBit(BlockWindow.stepFor(window.spacing() / grid.longerCell()));
    double[] columns = new double[nodes.count()];
    double[] rows = new double[nodes.count()];
    for (int i = 0; i < columns.length; i++) {
      MapPoint point = grid.at(nodes.x(i % across), -nodes.z(i / across));
      columns[i] = (point.x() - (step - 1) / 2.0) / step;
      rows[i] = (point.y() - (step - 1) / 2.0) / step;
    }
    double[] us = spread(columns, nodes, window);
    double[] vs = spread(rows, nodes, window);
    int[] xs = blocks(us, step, grid.columns());
    int[] ys = blocks(vs, step, grid.rows());
    if (xs[1] <= 0 || ys[1] <= 0) {
      return;
    }
    BlockWindow blocks = grid.read(readers, xs[0] * step, ys[0] * step, xs[1], ys[1], step);
    for (int i = 0; i < heights.length; i++) {
      if (Float.isNaN(heights[i])) {
        heights[i] = blocks.interpolate(us[i], vs[i], xs[0], ys[0], false);
      }
    }
  }

  /** Interpolates the nodes' values at each sample. */
  private static double[] spread(double[] values, Window nodes, Window window) {
    double[] spread = new double[window.count()];
    for (int y = 0; y < window.height(); y++) {
      int row = window.top() + y - nodes.top() * SPAN;
      double v = (double) (row % SPAN) / SPAN;
      for (int x = 0; x < window.width(); x++) {
        int column = window.left() + x - nodes.left() * SPAN;
        int at = row / SPAN * nodes.width() + column / SPAN;
        spread[y * window.width() + x] =
            ScalarMath.mix(
                ScalarMath.mix(values[at], values[at + nodes.width()], v),
                ScalarMath.mix(values[at + 1], values[at + 1 + nodes.width()], v),
                (double) (column % SPAN) / SPAN);
      }
    }
    return spread;
  }

  /** Returns the first of the files' blocks that the kernel reads at some places, and how many. */
  private static int[] blocks(double[] places, int step, Range samples) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double place : places) {
      low = place < low ? place : low;
      high = place > high ? place : high;
    }
    double first = Math.floor(Math.max(samples.low() / step, low - BlockWindow.KERNEL_REACH));
    double last = Math.floor(Math.min(samples.high() / step, high + BlockWindow.KERNEL_REACH));
    return new int[] {(int) first, (int) (last - first + 1)};
  }
}
