package org.terralane.format.internal.elevation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.terralane.geo.internal.Footprint;
import org.terralane.geo.internal.LocalFrame;
import org.terralane.geo.internal.MapPlane;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Range;

/** The grid that some files share, by the first one's columns and rows, seen from a local frame. */
final class SharedGrid {
  /** Metres over which the size of a cell is measured. */
  private static final double PROBE = 100;

  private final List<ElevationMosaic.Tile> tiles;
  private final MapPlane plane;
  private final Footprint origin;
  private final boolean wraps;
  private final Footprint samples;
  private final double longerCell;
  private final double shorterCell;

  SharedGrid(List<ElevationMosaic.Tile> tiles, LocalFrame frame) {
    this.tiles = tiles;
    ElevationMosaic.Tile first = tiles.get(0);
    plane = frame.planeOf(first.crs());
    origin = Footprint.of(first.crs(), List.of(plane.toFile(new MapPoint(0, 0))));
    wraps = first.crs() != null && first.crs().isGeographic();
    List<MapPoint> corners = new ArrayList<>();
    for (ElevationMosaic.Tile tile : tiles) {
      MapPoint start = first.offsetOf(tile);
      corners.add(start);
      corners.add(new MapPoint(start.x() + tile.data().width(), start.y() + tile.data().height()));
    }
    samples = Footprint.of(null, corners);
    MapPoint middle = at(0, 0);
    MapPoint east = at(PROBE, 0);
    MapPoint north = at(0, PROBE);
    double width = PROBE / StrictMath.hypot(east.x() - middle.x(), north.x() - middle.x());
    double height = PROBE / StrictMath.hypot(east.y() - middle.y(), north.y() - middle.y());
    // A file that cannot be projected there gives nothing.
    boolean known = width + height > 0;
    longerCell = known ? Math.max(width, height) : Double.MAX_VALUE;
    shorterCell = known ? Math.min(width, height) : Double.MAX_VALUE;
  }

  /** Returns the column and the row at some metres from the origin; samples are whole numbers. */
  MapPoint at(double east, double north) {
    GeoTransform grid = tiles.get(0).grid();
    MapPoint own = plane.toFile(new MapPoint(east, north));
    MapPoint point = wraps ? origin.wrapped(own) : own;
    return new MapPoint(
        (point.x() - grid.west()) / grid.cellWidth() - 0.5,
        (grid.north() - point.y()) / grid.cellHeight() - 0.5);
  }

  /** Returns the first column of any file, and the one after the last. */
  Range columns() {
    return samples.xs();
  }

  /** Returns the same of the rows. */
  Range rows() {
    return samples.ys();
  }

  /** Returns the metres of a cell's longer side at the origin. */
  double longerCell() {
    return longerCell;
  }

  /** Returns those of a square of the same area. */
  double meanCell() {
    return Math.sqrt(longerCell) * Math.sqrt(shorterCell);
  }

  /** Reads block means, with one reader for each file. */
  BlockWindow read(List<BlockReader> readers, int left, int top, int width, int height, int step) {
    ElevationRaster.checkSize(tiles.get(0).file(), Math.max(1, width), Math.max(1, height));
    BlockWindow window = new BlockWindow(left, top, width, height, step, new float[width * height]);
    Arrays.fill(window.samples(), Float.NaN);
    for (int i = 0; i < tiles.size(); i++) {
      paste(tiles.get(i), readers.get(i), window);
    }
    return window;
  }

  /**
   * Reads the blocks of a window that a file touches. An earlier file's stay, but one on the edge
   * between two gets their mean.
   */
  private void paste(ElevationMosaic.Tile tile, BlockReader reader, BlockWindow window) {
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
    float[] part = reader.read(left + x0 * step, top + y0 * step, width, height, step);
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
}
