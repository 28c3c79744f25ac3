package org.terralane.contour;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;

/**
 * A linear ring: a closed line on the map, in either winding. Its last point leads back to its
 * first.
 *
 * @param points x (east) and y (north) of three or more points
 */
public record Ring(List<Point> points) {
  /** A point of the map. */
  public record Point(double x, double y) {}

  /** Checks the points, and copies them without repeats. */
  public Ring {
    List<Point> distinct = new ArrayList<>();
    for (Point point : points) {
      if (!(Math.abs(point.x()) < 1e9 && Math.abs(point.y()) < 1e9)) {
        throw new BadInputException("a contour's coordinates must be numbers below a billion");
      }
      if (distinct.isEmpty() || !point.equals(distinct.get(distinct.size() - 1))) {
        distinct.add(point);
      }
    }
    if (distinct.size() > 1 && distinct.get(0).equals(distinct.get(distinct.size() - 1))) {
      distinct.remove(distinct.size() - 1);
    }
    if (distinct.size() < 3) {
      throw new BadInputException("a contour needs three or more different points");
    }
    points = List.copyOf(distinct);
  }

  /** Returns a ring through x and y values in turn. */
  public static Ring through(double... xy) {
    if (xy.length % 2 != 0) {
      throw new BadInputException("a contour needs a y for each x");
    }
    return new Ring(
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
            .toList());
  }
}
