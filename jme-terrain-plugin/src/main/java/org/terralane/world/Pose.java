package org.terralane.world;

import org.terralane.grid.Vec3;

/**
 * A rigid pose: where a camera or a vehicle is, and how it is turned. The three axes are OpenCV's,
 * as unit vectors in the world.
 */
public record Pose(Vec3 position, Vec3 right, Vec3 down, Vec3 forward) {
  /** Returns a pose that looks along a direction, with its top toward {@code up}. */
  public static Pose looking(Vec3 position, Vec3 direction, Vec3 up) {
    Vec3 forward = direction.unit();
    Vec3 right = forward.cross(up).unit();
    return new Pose(position, right, forward.cross(right), forward);
  }

  /** Returns a point of the camera's axes in the world. */
  public Vec3 toWorld(Vec3 point) {
    return position
        .plus(right.times(point.x()))
        .plus(down.times(point.y()))
        .plus(forward.times(point.z()));
  }

  /** Returns a point of the world in the camera's axes; z is its depth. */
  public Vec3 toCamera(Vec3 point) {
    Vec3 away = point.minus(position);
    return new Vec3(away.dot(right), away.dot(down), away.dot(forward));
  }
}
