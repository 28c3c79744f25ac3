package org.terralane.format.internal.road;

import java.util.List;
import java.util.stream.IntStream;
import org.terralane.geo.internal.MapPlane;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;

/**
 * A center line as a file gives it.
 *
 * @param points at least two, in metres and world axes at height 0, and no two in a row the same
 * @param locations the file and line of each point
 * @param widths the offsets of the pavement's edges at each point, or none
 * @param closed whether it leads back to its first point, which is not repeated
 * @param plane the mapping between the file's coordinates and these metres
 */
public record Track(
    List<Vec3> points, List<String> locations, List<Range> widths, boolean closed, MapPlane plane) {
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
        closed,
        other);
  }

  /** Returns some points as an open track. On a closed one they may run past its end. */
  public Track part(int first, int count) {
    return new Track(
        cut(points, first, count),
        cut(locations, first, count),
        widths.isEmpty() ? widths : cut(widths, first, count),
        false,
        plane);
  }

  private static <T> List<T> cut(List<T> all, int first, int count) {
    return IntStream.range(first, first + count).mapToObj(i -> all.get(i % all.size())).toList();
  }
}
