package org.terralane.geo.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Range;

/**
 * The bounding box of a file, in its own coordinates.
 *
 * @param crs null if the file does not say where on the earth it lies
 */
public record Footprint(@Nullable Crs crs, Range xs, Range ys) {
  /** Points along each side, at which the box is projected. */
  private static final int EDGE_SAMPLES = 8;

  /** Returns the box of some points. */
  public static Footprint of(@Nullable Crs crs, List<MapPoint> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(MapPoint::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(MapPoint::y).summaryStatistics();
    return new Footprint(crs, new Range(x.getMin(), x.getMax()), new Range(y.getMin(), y.getMax()));
  }

  /**
   * Returns the box of some points that lie close together, and may lie across the seam of
   * longitudes.
   */
  public static Footprint around(@Nullable Crs crs, List<MapPoint> points) {
    Footprint first = of(crs, points.subList(0, 1));
    return of(crs, points.stream().map(first::wrapped).toList());
  }

  /** Returns its middle. */
  public MapPoint middle() {
    return new MapPoint(xs.middle(), ys.middle());
  }

  /** Returns about the metres of its longer side. */
  public double metres() {
    MapPoint scale = crs == null ? new MapPoint(1, 1) : crs.scaleAt(middle());
    return Math.max(xs.span() * scale.x(), ys.span() * scale.y());
  }

  /** Returns points all along its sides. */
  public List<MapPoint> outline() {
    List<MapPoint> points = new ArrayList<>();
    for (int i = 0; i <= EDGE_SAMPLES; i++) {
      double x = xs.low() + xs.span() * i / EDGE_SAMPLES;
      double y = ys.low() + ys.span() * i / EDGE_SAMPLES;
      points.addAll(
          List.of(
              new MapPoint(x, ys.low()),
              new MapPoint(x, ys.high()),
              new MapPoint(xs.low(), y),
              new MapPoint(xs.high(), y)));
    }
    return points;
  }

  /** Returns the side in metres of the least square around a frame's origin that holds it. */
  public double sideIn(LocalFrame frame) {
    MapPlane plane = frame.planeOf(crs);
    return 2
        * outline().stream()
            .map(plane::toMetres)
            .mapToDouble(point -> Math.max(Math.abs(point.x()), Math.abs(point.y())))
            .max()
            .orElseThrow();
  }

  /**
   * Returns the transformation of another file's points into its coordinates, for one thread.
   * Longitudes wrap round to its own.
   */
  public UnaryOperator<MapPoint> from(@Nullable Crs other) {
    UnaryOperator<MapPoint> move =
        other == null || crs == null ? UnaryOperator.identity() : other.to(crs);
    return point -> wrapped(move.apply(point));
  }

  /** Returns a point of its system, with a longitude that is nearest to the box's. */
  public MapPoint wrapped(MapPoint point) {
    return crs == null || !crs.isGeographic()
        ? point
        : new MapPoint(point.x() - 360 * Math.rint((point.x() - xs.middle()) / 360), point.y());
  }

  /** Tells whether it holds a point of its system. */
  public boolean contains(MapPoint point) {
    return point.x() >= xs.low()
        && point.x() <= xs.high()
        && point.y() >= ys.low()
        && point.y() <= ys.high();
  }

  /** Says where it lies, for a message. */
  public String describe() {
    if (crs == null) {
      return String.format(
          Locale.ROOT, "x %.0f..%.0f, y %.0f..%.0f", xs.low(), xs.high(), ys.low(), ys.high());
    }
    Footprint degrees =
        crs.isGeographic()
            ? this
            : around(Crs.WGS84, outline().stream().map(crs.to(Crs.WGS84)).toList());
    return String.format(
        Locale.ROOT,
        "longitude %.4f..%.4f, latitude %.4f..%.4f",
        degrees.xs.low(),
        degrees.xs.high(),
        degrees.ys.low(),
        degrees.ys.high());
  }
}
