package org.terralane.contour.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.terralane.contour.Ring;

/** Operations on polylines, which are closed if their last point repeats their first. */
public final class Lines {
  /**
   * Ends that are further apart than both these, over its longest edge and its length, are open.
   */
  private static final double GAP_OVER_EDGE = 1.5;

  private static final double GAP_OVER_LENGTH = 0.2;

  private Lines() {}

  /** Tells whether a line is plainly no ring, not even one whose last edge is left out. */
  public static boolean isOpen(List<Ring.Point> line) {
    if (line.size() < 3) {
      return line.size() == 2;
    }
    DoubleSummaryStatistics edges = edges(line).summaryStatistics();
    return distance(line.get(0), line.get(line.size() - 1))
        > Math.max(GAP_OVER_EDGE * edges.getMax(), GAP_OVER_LENGTH * edges.getSum());
  }

  /** Tells whether a line's last point repeats its first. */
  public static boolean isClosed(List<Ring.Point> line) {
    return line.size() > 2 && line.get(0).equals(line.get(line.size() - 1));
  }

  /** Returns a view of a line that ends where it starts. */
  public static List<Ring.Point> closed(List<Ring.Point> line) {
    if (line.size() < 3 || isClosed(line)) {
      return line;
    }
    return new AbstractList<>() {
      @Override
      public Ring.Point get(int index) {
        return line.get(index == line.size() ? 0 : index);
      }

      @Override
      public int size() {
        return line.size() + 1;
      }
    };
  }

  /** Returns the length of each edge. */
  public static DoubleStream edges(List<Ring.Point> line) {
    return IntStream.range(1, line.size()).mapToDouble(i -> distance(line.get(i - 1), line.get(i)));
  }

  /** Returns the distance between two points. */
  public static double distance(Ring.Point a, Ring.Point b) {
    return StrictMath.hypot(a.x() - b.x(), a.y() - b.y());
  }

  /** Returns the stretches of a line that are left without some of its edges. */
  public static List<List<Ring.Point>> without(
      List<Ring.Point> line, BiPredicate<Ring.Point, Ring.Point> dropped) {
    List<List<Ring.Point>> stretches = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= line.size(); end++) {
      if (end == line.size() || dropped.test(line.get(end - 1), line.get(end))) {
        if (end - start > 1) {
          stretches.add(line.subList(start, end));
        }
        start = end;
      }
    }
    return stretches;
  }

  /** Returns a line's first point, and then one in every so many. */
  public static List<Ring.Point> sampled(List<Ring.Point> line, int stride) {
    return IntStream.iterate(0, i -> i < line.size(), i -> i + stride).mapToObj(line::get).toList();
  }

  /** Joins the pieces that share an end, and drops those of no length. */
  public static List<List<Ring.Point>> joined(List<List<Ring.Point>> pieces) {
    LineMerger merger = new LineMerger();
    pieces.stream().filter(piece -> piece.size() > 1).map(Lines::toGeometry).forEach(merger::add);
    Collection<?> merged = merger.getMergedLineStrings();
    return merged.stream().map(line -> points((Geometry) line)).toList();
  }

  static LineString toGeometry(List<Ring.Point> line) {
    return Polygons.FACTORY.createLineString(
        line.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new));
  }

  static List<Ring.Point> points(Geometry line) {
    return Stream.of(line.getCoordinates()).map(c -> new Ring.Point(c.x, c.y)).toList();
  }
}
