package org.terralane.app.demo;

import org.jspecify.annotations.Nullable;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.world.Pose;
import org.terralane.world.World;

/** A first-person camera that flies or walks, in the world's coordinates. */
final class FreeCamera {
  /** Flight covers its height over the land in a second, and this many metres at least. */
  private static final double MIN_FLY_SPEED = 10;

  private static final double FAST_FACTOR = 4;

  /** Radians above or below the horizontal. */
  private static final double MAX_PITCH = 1.5;

  private Vec3 eye;
  private double azimuth;
  private double pitch;
  private double speed;
  private double altitude;
  private @Nullable Walker walker;

  /**
   * What the keys ask for, each in -1..1.
   *
   * @param up only flight follows it
   */
  record Motion(double right, double forward, double up, boolean fast) {}

  /** Starts to fly at a point, looking along a unit vector. */
  FreeCamera(Vec3 eye, Vec3 forward) {
    this.eye = eye;
    azimuth = Math.atan2(forward.x(), -forward.z());
    look(0, Math.asin(ScalarMath.clamp(forward.y(), -1, 1)));
  }

  /** Goes down to the ground, and walks from there, looking ahead. */
  void land(World world) {
    walker = new Walker(world, eye);
    eye = walker.eye();
    pitch = 0;
  }

  /** Turns right and up by radians. */
  void look(double right, double up) {
    azimuth += right;
    pitch = ScalarMath.clamp(pitch + up, -MAX_PITCH, MAX_PITCH);
  }

  /** In flight, moves along the view by a share of the height over the land. */
  void dolly(double share) {
    if (walker == null) {
      eye = eye.plus(direction(pitch).times(share * Math.max(MIN_FLY_SPEED, altitude)));
    }
  }

  void update(World world, Motion motion, double seconds) {
    Vec3 wish =
        direction(walker == null ? pitch : 0)
            .times(motion.forward())
            .plus(direction(0).cross(Vec3.UP).times(motion.right()))
            .plus(Vec3.UP.times(walker == null ? motion.up() : 0));
    wish = wish.times(1 / Math.max(1, wish.length()));
    Vec3 before = eye;
    if (walker == null) {
      double flySpeed = Math.max(MIN_FLY_SPEED, altitude) * (motion.fast() ? FAST_FACTOR : 1);
      eye = CameraBounds.inAir(world, eye.plus(wish.times(flySpeed * seconds)));
    } else {
      walker.update(world, wish, motion.fast(), seconds);
      eye = walker.eye();
    }
    altitude = eye.y() - CameraBounds.surfaceAt(world, eye);
    speed = seconds > 0 && wish.length() > 0 ? eye.minus(before).length() / seconds : 0;
  }

  Pose pose() {
    return Pose.looking(eye, direction(pitch), Vec3.UP);
  }

  /** Returns metres a second. */
  double speed() {
    return speed;
  }

  /** Returns metres over the land or the water. */
  double altitude() {
    return altitude;
  }

  private Vec3 direction(double upward) {
    return new Vec3(
        Math.sin(azimuth) * Math.cos(upward),
        Math.sin(upward),
        -Math.cos(azimuth) * Math.cos(upward));
  }
}
