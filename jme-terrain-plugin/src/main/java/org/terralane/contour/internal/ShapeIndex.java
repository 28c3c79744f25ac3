package org.terralane.contour.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.terralane.contour.Ring;

/** Finds the shapes that lie around a point. A shape is what an odd number of its rings enclose. */
public final class ShapeIndex {
  private final STRtree boxes = new STRtree();
  private final List<IndexedPointInAreaLocator> locators = new ArrayList<>();

  /** Indexes shapes, each a list of lines that are taken as closed. They need not be valid. */
  public ShapeIndex(List<List<List<Ring.Point>>> shapes) {
    for (List<List<Ring.Point>> shape : shapes) {
      Geometry rings =
          Polygons.FACTORY.createMultiPolygon(
              shape.stream()
                  .filter(line -> line.size() >= 3)
                  .map(
                      line ->
                          Polygons.FACTORY.createPolygon(
                              Lines.toGeometry(Lines.closed(line)).getCoordinates()))
                  .toArray(Polygon[]::new));
      boxes.insert(rings.getEnvelopeInternal(), locators.size());
      locators.add(new IndexedPointInAreaLocator(rings));
    }
  }

  /**
   * Returns the index of a wanted shape that has all of one or more points within it or on its
   * edge.
   */
  public OptionalInt around(List<Ring.Point> points, IntPredicate wanted) {
    List<?> near = boxes.query(new Envelope(new Coordinate(points.get(0).x(), points.get(0).y())));
    return near.stream()
        .mapToInt(Integer.class::cast)
        .filter(wanted)
        .filter(
            shape ->
                points.stream()
                    .allMatch(
                        p ->
                            locators.get(shape).locate(new Coordinate(p.x(), p.y()))
                                != org.locationtech.jts.geom.Location.EXTERIOR))
        .findFirst();
  }
}
