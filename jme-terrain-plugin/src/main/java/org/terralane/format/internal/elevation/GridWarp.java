package org.terralane.format.internal.elevation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.terralane.geo.internal.Footprint;
import org.terralane.geo.internal.LocalFrame;
import org.terralane.geo.internal.MapPlane;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.internal.math.CatmullRom;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * Resamples the files of one grid onto a terrain, by Catmull-Rom interpolation. As GDAL does, it
 * projects a coarse lattice exactly and interpolates between its points.
 */
final class GridWarp {
  /** Cells a side of that lattice; over 100 km it errs by a few centimetres. */
  private static final int LATTICE = 128;

  /** Samples around a point that the kernel reads. */
  private static final int KERNEL_REACH = 2;

  private final List<ElevationMosaic.Tile> tiles;
  private final int size;

  /** The grid's column and row at each point of the lattice, with samples at whole numbers. */
  private final double[] columns = new double[(LATTICE + 1) * (LATTICE + 1)];

  private final double[] rows = new double[columns.length];

  /** A block-averaged part of the grid. */
  private record Window(int left, int top, int width, int height, int step, float[] samples) {
    float at(int x, int y) {
      return x < 0 || y < 0 || x >= width || y >= height ? Float.NaN : samples[y * width + x];
    }
  }

  GridWarp(List<ElevationMosaic.Tile> tiles, LocalFrame frame, int size, double extent) {
    this.tiles = tiles;
    this.size = size;
    ElevationMosaic.Tile first = tiles.get(0);
    GeoTransform grid = first.grid();
    MapPlane plane = frame.planeOf(first.crs());
    Footprint box = Footprint.of(first.crs(), List.of(plane.toFile(new MapPoint(0, 0))));
    for (int i = 0; i < columns.length; i++) {
      int row = i / (LATTICE + 1);
      MapPoint point =
          box.wrapped(
              plane.toFile(
                  new MapPoint(
                      extent * ((double) (i % (LATTICE + 1)) / LATTICE - 0.5),
                      extent * (0.5 - (double) row / LATTICE))));
      columns[i] = (point.x() - grid.west()) / grid.cellWidth() - 0.5;
      rows[i] = (grid.north() - point.y()) / grid.cellHeight() - 0.5;
    }
  }

  /** Gives a height to each sample that is still NaN and lies on valid data. */
  void fill(float[] heights, Job job) {
    Window window = read();
    job.forEach(
        size,
        y -> {
          for (int x = 0; x < size; x++) {
            if (Float.isNaN(heights[y * size + x])) {
              double shift = (window.step() - 1) / 2.0;
              heights[y * size + x] =
                  interpolate(
                      window,
                      (lerp(columns, x, y) - window.left() - shift) / window.step(),
                      (lerp(rows, x, y) - window.top() - shift) / window.step());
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

  private Window read() {
    DoubleSummaryStatistics across =
        Arrays.stream(columns).filter(Double::isFinite).summaryStatistics();
    DoubleSummaryStatistics down = Arrays.stream(rows).filter(Double::isFinite).summaryStatistics();
    List<MapPoint> corners = new ArrayList<>();
    for (ElevationMosaic.Tile tile : tiles) {
      MapPoint start = tiles.get(0).offsetOf(tile);
      corners.add(start);
      corners.add(new MapPoint(start.x() + tile.data().width(), start.y() + tile.data().height()));
    }
    Footprint all = Footprint.of(null, corners);
    int step =
        (int)
            ScalarMath.clamp(
                Math.min(across.getMax() - across.getMin(), down.getMax() - down.getMin())
                        / (size - 1)
                    + 1e-6,
                1,
                1 << 20);
    int margin = KERNEL_REACH * step;
    int left = (int) Math.rint(Math.max(all.xs().low(), Math.floor(across.getMin()) - margin));
    int top = (int) Math.rint(Math.max(all.ys().low(), Math.floor(down.getMin()) - margin));
    int width =
        (int)
            Math.max(
                0,
                Math.ceil(
                    (Math.min(Math.rint(all.xs().high()), across.getMax() + margin + 1) - left)
                        / step));
    int height =
        (int)
            Math.max(
                0,
                Math.ceil(
                    (Math.min(Math.rint(all.ys().high()), down.getMax() + margin + 1) - top)
                        / step));
    ElevationRaster.checkSize(tiles.get(0).file(), Math.max(1, width), Math.max(1, height));
    Window window = new Window(left, top, width, height, step, new float[width * height]);
    Arrays.fill(window.samples(), Float.NaN);
    tiles.forEach(tile -> paste(tile, window));
    return window;
  }

  /**
   * Reads the blocks of a window that a file touches. An earlier file's stay, but one on the edge
   * between two gets their mean.
   */
  private void paste(ElevationMosaic.Tile tile, Window window) {
    MapPoint offset = tiles.get(0).offsetOf(tile);
    int step = window.step();
    int left = window.left() - (int) Math.rint(offset.x());
    int top = window.top() - (int) Math.rint(offset.y());
    int x0 = Math.max(0, Math.floorDiv(-left, step));
    int y0 = Math.max(0, Math.floorDiv(-top, step));
    int width =
        Math.min(window.width(), Math.floorDiv(tile.data().width() - 1 - left, step) + 1) - x0;
    int height =
        Math.min(window.height(), Math.floorDiv(tile.data().height() - 1 - top, step) + 1) - y0;
    if (width <= 0 || height <= 0) {
      return;
    }
    float[] part = tile.data().read(left + x0 * step, top + y0 * step, width, height, step);
    for (int i = 0; i < part.length; i++) {
      int at = (y0 + i / width) * window.width() + x0 + i % width;
      float before = window.samples()[at];
      int column = left + (x0 + i % width) * step;
      int row = top + (y0 + i / width) * step;
      boolean cut =
          column < 0
              || row < 0
              || column + step > tile.data().width()
              || row + step > tile.data().height();
      if (Float.isNaN(before)) {
        window.samples()[at] = part[i];
      } else if (cut && !Float.isNaN(part[i])) {
        window.samples()[at] = (before + part[i]) / 2;
      }
    }
  }

  /**
   * Beside a void or an edge it falls back to bilinear weights over the valid samples, and is NaN
   * once the nearest sample is not one.
   */
  private static float interpolate(Window window, double u, double v) {
    if (!(Math.abs(u) + Math.abs(v) < Integer.MAX_VALUE)
        || Float.isNaN(window.at((int) Math.round(u), (int) Math.round(v)))) {
      return Float.NaN;
    }
    int x = (int) Math.floor(u);
    int y = (int) Math.floor(v);
    double sum = 0;
    for (int j = -1; j <= KERNEL_REACH; j++) {
      double row = 0;
      for (int i = -1; i <= KERNEL_REACH; i++) {
        row += CatmullRom.weight(Math.abs(x + i - u)) * window.at(x + i, y + j);
      }
      sum += CatmullRom.weight(Math.abs(y + j - v)) * row;
    }
    double weights = 0;
    double linear = 0;
    for (int corner = 0; corner < 4; corner++) {
      int i = x + corner % 2;
      int j = y + corner / 2;
      float sample = window.at(i, j);
      if (!Float.isNaN(sample)) {
        double weight = (1 - Math.abs(i - u)) * (1 - Math.abs(j - v));
        weights += weight;
        linear += weight * sample;
      }
    }
    return (float) (Double.isNaN(sum) ? linear / weights : sum);
  }
}
