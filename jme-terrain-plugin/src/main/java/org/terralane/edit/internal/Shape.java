package org.terralane.edit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.edit.Area;
import org.terralane.edit.Point;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.math.ScalarMath;

/** The geometry of an area, as a signed distance field. */
final class Shape {
  private final List<Point> points;
  private final boolean closed;
  private final double radius;
  private final Box box;

  /** The segments that are looked at, by their first points. */
  private final int[] segments;

  Shape(Area area) {
    closed = !area.polygon().isEmpty();
    points = area.at() != null ? List.of(area.at()) : closed ? area.polygon() : area.path();
    radius = area.radius();
    box =
        points.stream()
            .map(point -> Box.around(point.x(), point.z(), radius))
            .reduce(Box::union)
            .orElseThrow();
    segments =
        IntStream.range(0, closed ? points.size() : Math.max(1, points.size() - 1)).toArray();
  }

  private Shape(Shape whole, int[] segments) {
    points = whole.points;
    closed = whole.closed;
    radius = whole.radius;
    box = whole.box;
    this.segments = segments;
  }

  Box box() {
    return box;
  }

  List<Point> points() {
    return points;
  }

  boolean isPolygon() {
    return closed;
  }

  /**
   * Returns the metres from its middle to its outline, which for a polygon is twice its area over
   * its perimeter.
   */
  double halfWidth() {
    double area = 0;
    double perimeter = 0;
    for (int i = 0; closed && i < points.size(); i++) {
      Point from = points.get(i);
      area +=
          (from.x() - box.west()) * (end(i).z() - box.north())
              - (end(i).x() - box.west()) * (from.z() - box.north());
      perimeter += StrictMath.hypot(end(i).x() - from.x(), end(i).z() - from.z());
    }
    return radius + (perimeter == 0 ? 0 : Math.abs(area) / perimeter);
  }

  /** Tells whether it may reach into a box. */
  boolean touches(Box other) {
    if (!box.intersects(other)) {
      return false;
    }
    double across = other.east() - other.west();
    double down = other.south() - other.north();
    return depth(other.west() + across / 2, other.north() + down / 2)
        >= -Math.sqrt(across * across + down * down) / 2;
  }

  /**
   * Returns a shape with fewer segments, whose depths within a box are the same up to some metres.
   */
  Shape near(Box region, double deepest) {
    Box reach = region.grown(radius + deepest);
    return segments.length == 1
        ? this
        : new Shape(
            this,
            Arrays.stream(segments)
                .filter(
                    i -> {
                      Box own =
                          Box.around(points.get(i).x(), points.get(i).z(), 0)
                              .union(Box.around(end(i).x(), end(i).z(), 0));
                      return own.intersects(reach)
                          || (closed
                              && own.north() <= reach.south()
                              && own.south() >= reach.north());
                    })
                .toArray());
  }

  /** Returns the metres that a point lies within the outline; outside it is negative. */
  double depth(double x, double z) {
    double least = Double.MAX_VALUE;
    boolean inside = false;
    for (int i : segments) {
      Point from = points.get(i);
      Point to = end(i);
      least = Math.min(least, squaredDistance(i, share(i, x, z), x, z));
      if (closed
          && (from.z() > z) != (to.z() > z)
          && x < from.x() + (z - from.z()) / (to.z() - from.z()) * (to.x() - from.x())) {
        inside = !inside;
      }
    }
    return inside ? radius + Math.sqrt(least) : radius - Math.sqrt(least);
  }

  /**
   * Interpolates values that the points of a path have. Segments within the radius count by inverse
   * distance weighting, so there is no step in a bend.
   */
  double interpolate(double[] values, double x, double z) {
    double sum = 0;
    double total = 0;
    for (int i : segments) {
      double share = share(i, x, z);
      double squared = squaredDistance(i, share, x, z) / (radius * radius);
      if (squared < 1) {
        double weight = (1 - squared) / (squared + 1e-3);
        weight *= weight * weight;
        sum += weight * ScalarMath.mix(values[i], values[(i + 1) % values.length], share);
        total += weight;
      }
    }
    return total == 0 ? values[0] : sum / total;
  }

  private Point end(int segment) {
    return points.get((segment + 1) % points.size());
  }

  /** Returns how far along a segment its nearest point lies. */
  private double share(int segment, double x, double z) {
    Point from = points.get(segment);
    double east = end(segment).x() - from.x();
    double south = end(segment).z() - from.z();
    double squared = east * east + south * south;
    return squared == 0
        ? 0
        : ScalarMath.clamp(((x - from.x()) * east + (z - from.z()) * south) / squared, 0, 1);
  }

  private double squaredDistance(int segment, double share, double x, double z) {
    double east = x - ScalarMath.mix(points.get(segment).x(), end(segment).x(), share);
    double south = z - ScalarMath.mix(points.get(segment).z(), end(segment).z(), share);
    return east * east + south * south;
  }
}
