package org.terralane.format.internal.outline;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.terralane.contour.Ring;
import org.terralane.contour.internal.Lines;

/**
 * Tells the edges that only close a contour along the map's frame, as those of filled or clipped
 * contours do. The bounding box is a frame if rings of several heights run along one of its sides.
 */
final class MapFrame {
  /** The share of the map's size within which a point lies on a side. */
  private static final double TOLERANCE = 1e-6;

  private MapFrame() {}

  static BiPredicate<Ring.Point, Ring.Point> of(List<Outline> outlines, Envelope box) {
    double tolerance = TOLERANCE * box.maxExtent();
    List<Predicate<Ring.Point>> sides =
        Stream.<Predicate<Ring.Point>>of(
                p -> p.x() < box.getMinX() + tolerance,
                p -> p.x() > box.getMaxX() - tolerance,
                p -> p.y() < box.getMinY() + tolerance,
                p -> p.y() > box.getMaxY() - tolerance)
            .toList();
    boolean framed =
        sides.stream()
            .anyMatch(
                side ->
                    outlines.stream()
                            .filter(outline -> runsAlong(outline, side))
                            .map(Outline::elevation)
                            .distinct()
                            .count()
                        > 1);
    return (from, to) ->
        framed && sides.stream().anyMatch(side -> side.test(from) && side.test(to));
  }

  private static boolean runsAlong(Outline outline, Predicate<Ring.Point> side) {
    return outline.lines().stream()
        .filter(Lines::isClosed)
        .anyMatch(
            line ->
                IntStream.range(1, line.size())
                    .anyMatch(i -> side.test(line.get(i - 1)) && side.test(line.get(i))));
  }
}
