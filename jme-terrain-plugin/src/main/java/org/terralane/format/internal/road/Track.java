package org.terralane.format.internal.road;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.geo.internal.MapPlane;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * A center line, read from a file and cleaned.
 *
 * @param points at least two, in metres and world axes at height 0, and no two in a row the same
 * @param locations the file and line of each point
 * @param widths the offsets of the pavement's edges at each point, or none
 * @param interpolated whether each point was only added along an edge, and does not shape the road
 * @param closed whether it leads back to its first point, which is not repeated
 * @param plane the mapping between the file's coordinates and these metres
 */
public record Track(
    List<Vec3> points,
    List<String> locations,
    List<Range> widths,
    List<Boolean> interpolated,
    boolean closed,
    MapPlane plane) {
  /** The most metres between the points of a densified track. */
  private static final double SPACING = 50;

  /** Returns the points in the file's own coordinates. */
  public List<MapPoint> inFile() {
    return points.stream().map(point -> plane.toFile(new MapPoint(point.x(), -point.z()))).toList();
  }

  /** Returns it in the metres of another plane of the same file. */
  public Track in(MapPlane other) {
    return new Track(
        inFile().stream()
            .map(other::toMetres)
            .map(point -> new Vec3(point.x(), 0, -point.y()))
            .toList(),
        locations,
        widths,
        interpolated,
        closed,
        other);
  }

  /** Returns some points as an open track. On a closed one they may run past its end. */
  public Track part(int first, int count) {
    return only(IntStream.range(first, first + count).map(i -> i % points.size()).toArray(), false);
  }

  /** Returns it with points interpolated along long edges, so that it can be clipped anywhere. */
  Track densified() {
    int count = points.size();
    int edges = closed ? count : count - 1;
    double length = IntStream.range(0, edges).mapToDouble(i -> edge(i).length()).sum();
    double spacing = Math.max(SPACING, length / InputLimits.POINTS);
    Track dense =
        new Track(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            closed,
            plane);
    for (int i = 0; i < count; i++) {
      int steps = i < edges ? (int) Math.ceil(edge(i).length() / spacing) : 1;
      for (int k = 0; k < steps; k++) {
        double share = (double) k / steps;
        dense.points.add(k == 0 ? points.get(i) : points.get(i).plus(edge(i).times(share)));
        dense.locations.add(locations.get(i));
        dense.interpolated.add(k > 0);
        if (!widths.isEmpty()) {
          dense.widths.add(k == 0 ? widths.get(i) : widthsAt(i + share));
        }
      }
    }
    return dense;
  }

  /** Returns it without interpolated points, but for those that a part ends on. */
  Track vertices() {
    int last = points.size() - 1;
    return only(
        IntStream.rangeClosed(0, last)
            .filter(i -> !interpolated.get(i) || (!closed && (i == 0 || i == last)))
            .toArray(),
        closed);
  }

  /** Returns the widths at the number of a point plus a share of the way to the next. */
  Range widthsAt(double index) {
    Range from = widths.get((int) index % widths.size());
    Range to = widths.get(((int) index + 1) % widths.size());
    return new Range(
        ScalarMath.mix(from.low(), to.low(), index % 1),
        ScalarMath.mix(from.high(), to.high(), index % 1));
  }

  private Vec3 edge(int from) {
    return points.get((from + 1) % points.size()).minus(points.get(from));
  }

  private Track only(int[] indices, boolean loop) {
    return new Track(
        pick(points, indices),
        pick(locations, indices),
        widths.isEmpty() ? widths : pick(widths, indices),
        pick(interpolated, indices),
        loop,
        plane);
  }

  private static <T> List<T> pick(List<T> all, int[] indices) {
    return Arrays.stream(indices).mapToObj(all::get).toList();
  }
}
