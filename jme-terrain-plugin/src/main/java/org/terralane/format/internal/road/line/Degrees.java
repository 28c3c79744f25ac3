package org.terralane.format.internal.road.line;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.terralane.geo.internal.LocalProjection;
import org.terralane.grid.Range;

/** Tells degrees from metres in a file that names no system. A few bad fixes do not sway it. */
final class Degrees {
  /** The share of points at either extreme that is not counted. */
  private static final double OUTLIERS = 0.1;

  private Degrees() {}

  /** Tells whether the points fit the globe. */
  static boolean arePossible(List<Waypoint> points) {
    return points.isEmpty()
        || new LocalProjection(bulk(points, Waypoint::x), bulk(points, Waypoint::y)).isValid();
  }

  /**
   * Tells whether they also lie too close together to be a road in metres.
   *
   * @param span the units that they must lie within
   * @param step or else the units that most neighbours must lie within
   */
  static boolean areLikely(List<Waypoint> points, double span, double step) {
    if (points.size() < 2 || !arePossible(points)) {
      return false;
    }
    double across =
        Math.min(bulk(points, Waypoint::x).span(), bulk(points, p -> (p.x() + 360) % 360).span());
    long close =
        IntStream.range(1, points.size())
            .mapToDouble(
                i ->
                    Math.hypot(
                        points.get(i).x() - points.get(i - 1).x(),
                        points.get(i).y() - points.get(i - 1).y()))
            .filter(gap -> gap > 0 && gap < step)
            .count();
    return Math.max(across, bulk(points, Waypoint::y).span()) < span || 2 * close > points.size();
  }

  private static Range bulk(List<Waypoint> points, ToDoubleFunction<Waypoint> coordinate) {
    double[] sorted = points.stream().mapToDouble(coordinate).sorted().toArray();
    int skipped = (int) (OUTLIERS * sorted.length);
    return new Range(sorted[skipped], sorted[sorted.length - 1 - skipped]);
  }
}
