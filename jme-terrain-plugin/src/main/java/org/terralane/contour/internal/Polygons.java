package org.terralane.contour.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;

/**
 * Polygon operations on JTS geometry. Whatever is returned here is valid, and is polygons alone.
 */
final class Polygons {
  static final GeometryFactory FACTORY = new GeometryFactory();
  static final Geometry EMPTY = FACTORY.createMultiPolygon();

  private Polygons() {}

  /** Rings are normalized, so their winding and first point change no random choice. */
  static Geometry of(Seed seed) {
    Geometry region = EMPTY;
    for (Ring ring : seed.rings()) {
      Coordinate[] points =
          ring.points().stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
      region =
          overlay(
              region, valid(FACTORY.createPolygon(closed(points)).norm()), OverlayNG.SYMDIFFERENCE);
    }
    return region;
  }

  static Contour toContour(double elevation, Geometry region) {
    return new Contour(
        elevation,
        polygons(region).stream()
            .map(
                polygon ->
                    rings(polygon).stream()
                        .map(
                            ring ->
                                new Ring(
                                    Stream.of(ring).map(c -> new Ring.Point(c.x, c.y)).toList()))
                        .toList())
            .toList());
  }

  static List<Polygon> polygons(Geometry region) {
    List<?> found = PolygonExtracter.getPolygons(region);
    return found.stream().map(Polygon.class::cast).filter(polygon -> !polygon.isEmpty()).toList();
  }

  /**
   * Returns the outline and the holes, each with the land on its left and without its closing
   * point.
   */
  static List<Coordinate[]> rings(Polygon polygon) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
      LinearRing ring = i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i);
      boolean landOnLeft = Orientation.isCCWArea(ring.getCoordinates()) == (i < 0);
      rings.add(
          Arrays.copyOf(
              (landOnLeft ? ring : ring.reverse()).getCoordinates(), ring.getNumPoints() - 1));
    }
    return rings;
  }

  /**
   * Changes every ring, and repairs self-intersections; that is what the paper had no complete cure
   * for.
   */
  static Geometry mapRings(Geometry region, UnaryOperator<Coordinate[]> change) {
    List<Geometry> parts = new ArrayList<>();
    for (Polygon polygon : polygons(region)) {
      LinearRing[] rings =
          rings(polygon).stream().map(change).map(Polygons::closed).toArray(LinearRing[]::new);
      parts.add(FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length)));
    }
    return valid(FACTORY.buildGeometry(parts));
  }

  /** Drops islands, and fills holes, whose area is below {@code least}. */
  static Geometry withoutSlivers(Geometry region, double minArea) {
    List<Polygon> parts = new ArrayList<>();
    for (Polygon polygon : polygons(region)) {
      if (polygon.getArea() >= minArea) {
        LinearRing[] holes =
            IntStream.range(0, polygon.getNumInteriorRing())
                .mapToObj(polygon::getInteriorRingN)
                .filter(hole -> FACTORY.createPolygon(hole).getArea() >= minArea)
                .toArray(LinearRing[]::new);
        parts.add(FACTORY.createPolygon(polygon.getExteriorRing(), holes));
      }
    }
    return collect(parts);
  }

  static Geometry select(Geometry region, Predicate<Polygon> wanted) {
    return collect(polygons(region).stream().filter(wanted).toList());
  }

  static Geometry union(Geometry a, Geometry b) {
    return a.isEmpty() ? b : b.isEmpty() ? a : overlay(a, b, OverlayNG.UNION);
  }

  /** Applies one of the operations of {@link OverlayNG}. */
  static Geometry overlay(Geometry a, Geometry b, int operation) {
    return collect(polygons(OverlayNGRobust.overlay(a, b, operation)));
  }

  static Geometry valid(Geometry region) {
    Geometry parts = collect(polygons(region));
    return parts.isValid() ? parts : collect(polygons(GeometryFixer.fix(parts)));
  }

  static LinearRing closed(Coordinate[] points) {
    Coordinate[] ring = Arrays.copyOf(points, points.length + 1);
    ring[points.length] = points[0];
    return FACTORY.createLinearRing(ring);
  }

  private static Geometry collect(List<Polygon> parts) {
    return FACTORY.createMultiPolygon(parts.toArray(Polygon[]::new));
  }
}
