package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.TextStream;

/**
 * A grid as a list of its cells' centers, in any order and with any left out. The format has no
 * header, so opening a file reads through it once to find its columns and rows.
 */
final class XyzGrid implements RasterSource {
  /** With more distinct coordinates on an axis, the points are scattered. */
  private static final int MAX_COORDINATES = 1 << 18;

  /** So they are if they fill a smaller share of their grid. */
  private static final double MIN_FILL = 0.02;

  /** The cells by which rounding may move a coordinate. */
  private static final double TOLERANCE = 0.2;

  /** Coordinates that differ by a smaller share of the whole are one. */
  private static final double SAME = 1e-6;

  private final Supplier<TextStream> content;
  private final Axis across;
  private final Axis up;

  /** Evenly spaced coordinates. */
  private record Axis(double first, double step, int count) {
    int index(double coordinate) {
      return (int) Math.round((coordinate - first) / step);
    }
  }

  XyzGrid(Path file, Supplier<TextStream> content, RasterMetadata metadata) {
    this.content = content;
    Set<Double> xs = new HashSet<>();
    Set<Double> ys = new HashSet<>();
    long count = 0;
    boolean degrees;
    try (XyzPoints points = new XyzPoints(content.get())) {
      for (; points.next(); count++) {
        xs.add(points.x());
        ys.add(points.y());
        if (Math.max(xs.size(), ys.size()) > MAX_COORDINATES) {
          throw scattered(file);
        }
      }
      degrees = points.namesDegrees();
    }
    if (xs.size() < 2 || ys.size() < 2) {
      throw new BadInputException(
          file, "an XYZ grid needs lines of x, y and z, in at least two rows and two columns");
    }
    across = axis(file, xs);
    up = axis(file, ys);
    long cells = (long) width() * height();
    if ((double) count < MIN_FILL * (double) cells) {
      throw scattered(file);
    }
    ElevationRaster.checkSize(file, width(), height());
    if (count < cells) {
      metadata.notes.add(
          "it has no point for "
              + (cells - count)
              + " of its "
              + width()
              + "x"
              + height()
              + " cells, which are filled as voids");
    }
    double north = up.first() + (height() - 0.5) * up.step();
    GeoTransform grid =
        Places.bare(across.first() - across.step() / 2, north, across.step(), up.step(), height());
    metadata.place = degrees && Math.abs(up.first()) <= 90 ? Places.in(grid, true, 0, "") : grid;
  }

  private static Axis axis(Path file, Set<Double> coordinates) {
    double[] sorted = coordinates.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    double span = sorted[sorted.length - 1] - sorted[0];
    double[] gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(gap -> gap > SAME * span)
            .toArray();
    double least = Arrays.stream(gaps).min().orElseThrow(() -> scattered(file));
    double usual = Arrays.stream(gaps).filter(gap -> gap < 1.6 * least).average().orElse(least);
    int steps = Arrays.stream(gaps).mapToInt(gap -> (int) Math.round(gap / usual)).sum();
    Axis axis = new Axis(sorted[0], span / steps, steps + 1);
    for (double coordinate : sorted) {
      if (!(Math.abs((coordinate - axis.first()) / axis.step() - axis.index(coordinate))
          <= TOLERANCE)) {
        throw scattered(file);
      }
    }
    return axis;
  }

  private static BadInputException scattered(Path file) {
    return new BadInputException(
        file, "its points do not lie on a regular grid; gdal_grid makes one of scattered points");
  }

  @Override
  public int width() {
    return across.count();
  }

  @Override
  public int height() {
    return up.count();
  }

  @Override
  public void read(Region region, RowSink sink) {
    float[][] rows = new float[region.height()][region.width()];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, Float.NaN));
    try (XyzPoints points = new XyzPoints(content.get())) {
      while (points.next()) {
        int x = across.index(points.x()) - region.left();
        int y = height() - 1 - up.index(points.y()) - region.top();
        if (x >= 0 && x < region.width() && y >= 0 && y < region.height()) {
          if (!Float.isNaN(rows[y][x]) && rows[y][x] != (float) points.z()) {
            throw points.error("an earlier line gives this point the height " + rows[y][x]);
          }
          rows[y][x] = (float) points.z();
        }
      }
    }
    for (int y = 0; y < rows.length; y++) {
      sink.accept(region.top() + y, rows[y]);
    }
  }
}
