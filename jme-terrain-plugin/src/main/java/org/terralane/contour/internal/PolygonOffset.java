package org.terralane.contour.internal;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.terralane.contour.Growth;

/**
 * Polygon offsetting (buffering): the paper's shrinking, and its reverse. A distance is positive
 * outward.
 */
final class PolygonOffset {
  /**
   * The mitre limit. Edges that are nearly opposed would meet far away, so extension stops at this
   * many d.
   */
  private static final double MITRE_LIMIT = 10;

  /** A corner whose point stands less than this many d off the bevel is bevelled. */
  private static final double SHALLOWEST_POINT = 0.02;

  private PolygonOffset() {}

  /**
   * Moves every edge by a distance.
   *
   * @param reach d′ over d, for the bisector join
   */
  static Geometry of(Geometry region, double distance, Growth.Join join, double reach) {
    int style =
        join == Growth.Join.EXTEND ? BufferParameters.JOIN_MITRE : BufferParameters.JOIN_BEVEL;
    Geometry moved =
        Polygons.valid(
            BufferOp.bufferOp(
                region,
                distance,
                new BufferParameters(1, BufferParameters.CAP_FLAT, style, MITRE_LIMIT)));
    if (join != Growth.Join.BISECTOR || moved.isEmpty()) {
      return moved;
    }
    List<Polygon> kites = new ArrayList<>();
    for (Polygon polygon : Polygons.polygons(region)) {
      Polygons.rings(polygon).forEach(ring -> addKites(ring, distance, reach, kites));
    }
    Geometry corners = Polygons.valid(Polygons.FACTORY.buildGeometry(kites).buffer(0));
    return Polygons.overlay(moved, corners, distance < 0 ? OverlayNG.DIFFERENCE : OverlayNG.UNION);
  }

  /** Offsets a region with round joins. */
  static Geometry round(Geometry region, double distance) {
    return Polygons.valid(region.buffer(distance, 2));
  }

  /**
   * At each corner where the edges part, the kite spans the corner, both edges' ends and the point.
   */
  private static void addKites(
      Coordinate[] ring, double distance, double reach, List<Polygon> kites) {
    for (int i = 0; i < ring.length; i++) {
      Coordinate corner = ring[i];
      Vector2D before =
          Vector2D.create(ring[(i + ring.length - 1) % ring.length], corner)
              .normalize()
              .rotateByQuarterCircle(-1);
      Vector2D after =
          Vector2D.create(corner, ring[(i + 1) % ring.length])
              .normalize()
              .rotateByQuarterCircle(-1);
      double turn = before.getX() * after.getY() - before.getY() * after.getX();
      double cut = before.add(after).length() / 2;
      double point = Math.min(reach, 1 / cut);
      if (turn * distance > 0 && cut > 0 && point - cut > SHALLOWEST_POINT) {
        Vector2D bisector = before.add(after).normalize();
        kites.add(
            Polygons.FACTORY.createPolygon(
                Polygons.closed(
                    new Coordinate[] {
                      corner,
                      before.multiply(distance).translate(corner),
                      bisector.multiply(distance * point).translate(corner),
                      after.multiply(distance).translate(corner)
                    })));
      }
    }
  }
}
