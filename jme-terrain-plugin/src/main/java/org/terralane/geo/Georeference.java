package org.terralane.geo;

import org.terralane.check.Internal;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.LocalFrame;
import org.terralane.geo.internal.MapPlane;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Vec3;

/**
 * Converts between a world's own coordinates and longitude and latitude. The world is a flat map,
 * so its y is the altitude everywhere. Any thread may use it.
 */
public final class Georeference {
  private final MapPlane plane;

  /** Takes a frame that has a coordinate system. */
  @Internal
  public Georeference(LocalFrame frame) {
    plane = frame.planeOf(Crs.WGS84);
  }

  /** Returns where a point of the world lies on the earth. */
  public Location toLocation(Vec3 point) {
    MapPoint degrees = plane.toFile(new MapPoint(point.x(), -point.z()));
    return new Location(degrees.x(), degrees.y(), point.y());
  }

  /**
   * Returns the point of the world at a location, which may lie outside the terrain. Thousands of
   * kilometres away it means nothing, and may be NaN.
   */
  public Vec3 toWorld(Location location) {
    MapPoint metres = plane.toMetres(new MapPoint(location.longitude(), location.latitude()));
    return new Vec3(metres.x(), location.altitude(), -metres.y());
  }
}
