package org.terralane.road.internal.geometry;

import java.util.List;
import org.terralane.grid.Vec3;

/**
 * Chooses the origins that floats count from, for meshes, cameras and physics. A float has steps of
 * 4 mm at 50 km. An origin is whole metres on x and z, and 0 on y, so it is exact as a float and so
 * is the difference of two.
 */
public final class LocalOrigin {
  /** The world's own origin. */
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /**
   * Metres on x and z within which the world's origin serves: a float's step is 0.25 mm or less.
   */
  private static final float CENTRAL = 4096;

  /** Metres between the other origins. */
  private static final float SPACING = 1024;

  private LocalOrigin() {}

  /** Returns the origin for a point, as a function of that point alone. */
  public static Vec3 near(Vec3 point) {
    return reach(point) < CENTRAL
        ? ZERO
        : new Vec3(round(point.x(), SPACING), 0, round(point.z(), SPACING));
  }

  /**
   * Returns the origin for a point that moves, with hysteresis: the present one while it is near.
   */
  public static Vec3 following(Vec3 origin, Vec3 point) {
    return reach(point.minus(origin)) < SPACING ? origin : near(point);
  }

  /** Returns the origin for a mesh, which should span no more than a kilometre or so. */
  public static Vec3 of(List<Vec3> vertices) {
    return vertices.isEmpty() || vertices.stream().anyMatch(vertex -> reach(vertex) < CENTRAL)
        ? ZERO
        : near(vertices.get(0));
  }

  /**
   * Returns a vertex relative to its mesh's origin. It is first rounded to what a float holds from
   * any origin nearby, so meshes with different origins share it to the bit.
   */
  public static Vec3 relative(Vec3 vertex, Vec3 origin) {
    double reach = reach(vertex);
    if (reach < CENTRAL) {
      return vertex.minus(origin);
    }
    double step = Math.ulp(reach < 2 * CENTRAL ? CENTRAL : SPACING);
    return new Vec3(round(vertex.x(), step), vertex.y(), round(vertex.z(), step)).minus(origin);
  }

  private static double reach(Vec3 point) {
    return Math.max(Math.abs(point.x()), Math.abs(point.z()));
  }

  /** Never returns a negative zero, so that equal origins are equal records. */
  private static double round(double value, double step) {
    return step * Math.rint(value / step) + 0.0;
  }
}
