package org.terralane.geo.internal;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;

/**
 * The metric frame of a world: a map, with the point of it that is the world's origin.
 *
 * @param crs a projected system that is true to scale there; null for a map in metres that does not
 *     say where on the earth it lies
 */
public record LocalFrame(@Nullable Crs crs, MapPoint origin) {
  /**
   * Returns the frame around a point. It keeps a system that is true to scale there and has an EPSG
   * code, so that a grid in it is not turned, and else is a transverse Mercator of its own.
   */
  public static LocalFrame around(@Nullable Crs crs, MapPoint point) {
    if (crs == null || (crs.epsg() != 0 && crs.isTrueToScaleAt(point))) {
      return new LocalFrame(crs, point);
    }
    MapPoint degrees = crs.to(Crs.WGS84).apply(point);
    if (!degrees.isFinite() || Math.abs(degrees.y()) > 90) {
      throw new BadInputException("the coordinates lie outside their system, " + crs);
    }
    return new LocalFrame(Crs.centeredOn(degrees), new MapPoint(0, 0));
  }

  /** Returns the metres in one of the map's units. */
  public double metresPerUnit() {
    return crs == null ? 1 : crs.metresPerUnit();
  }

  /**
   * Returns the mapping of a file's coordinates into this frame. A file with no system is taken to
   * be in the frame's own.
   */
  public MapPlane planeOf(@Nullable Crs file) {
    UnaryOperator<MapPoint> in =
        file == null || crs == null ? UnaryOperator.identity() : file.to(crs);
    UnaryOperator<MapPoint> out =
        file == null || crs == null ? UnaryOperator.identity() : crs.to(file);
    double unit = metresPerUnit();
    return new MapPlane(
        file,
        point -> {
          MapPoint own = in.apply(point);
          return new MapPoint((own.x() - origin.x()) * unit, (own.y() - origin.y()) * unit);
        },
        metres ->
            out.apply(
                new MapPoint(origin.x() + metres.x() / unit, origin.y() + metres.y() / unit)));
  }
}
