package org.terralane.app.demo;

import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.world.Mount;
import org.terralane.world.Pose;
import org.terralane.world.World;

/** Where the window's camera is. */
final class CameraRig {
  /** Metres behind the car and above it, and seconds by which the chase swings after it. */
  private static final double CHASE_BACK = 10;

  private static final double CHASE_UP = 2.7;
  private static final double CHASE_LAG = 0.25;

  /** The nearest orbit in metres, and the farthest in terrain sides. */
  private static final double NEAREST = 5;

  private static final double FARTHEST = 1.15;

  /** Metres that the camera stays above the ground. */
  private static final double CLEARANCE = 0.7;

  enum Mode {
    CHASE,
    HOOD,
    ORBIT
  }

  private Mode mode = Mode.CHASE;
  private Vec3 heading = new Vec3(0, 0, -1);
  private double bearing = 0.7;
  private double rise = 0.22;

  /** From 0 beside the car to 1 over the whole world. */
  private double zoom = 0.08;

  Mode mode() {
    return mode;
  }

  void next() {
    show(mode == Mode.CHASE ? Mode.HOOD : mode == Mode.HOOD ? Mode.ORBIT : Mode.CHASE);
  }

  void show(Mode wanted) {
    mode = wanted;
    zoom = 0.08;
    rise = 0.22;
  }

  /** Orbits the whole world. */
  void overlook() {
    mode = Mode.ORBIT;
    zoom = 0.9;
    rise = 0.3;
  }

  boolean isOverlooking() {
    return mode == Mode.ORBIT && zoom > 0.75;
  }

  /** Swings the orbit by radians, and starts one if there is none. */
  void swing(double across, double up) {
    mode = Mode.ORBIT;
    bearing -= across;
    rise = ScalarMath.clamp(rise - up, 0.02, 1.5);
  }

  void zoomOut(double share) {
    mode = Mode.ORBIT;
    zoom = ScalarMath.clamp(zoom + share, 0, 1);
  }

  Pose pose(World world, Pose car, Mount mount, float seconds) {
    Vec3 level =
        new Vec3(car.forward().x(), 0.6 * car.forward().y(), car.forward().z() + 1e-9).unit();
    heading =
        heading
            .plus(level.minus(heading).times(1 - Math.exp(-seconds / CHASE_LAG)))
            .plus(level.times(1e-6))
            .unit();
    Vec3 middle = car.position().plus(Vec3.UP);
    return switch (mode) {
      case HOOD -> mount.on(car);
      case CHASE ->
          looking(
              world,
              middle.minus(heading.times(CHASE_BACK)).plus(Vec3.UP.times(CHASE_UP - 1)),
              middle.plus(heading.times(5)));
      case ORBIT -> {
        double distance = NEAREST * Math.pow(FARTHEST * world.land().extent() / NEAREST, zoom);
        Vec3 center = new Vec3(0, world.land().heights().range().middle(), 0);
        Vec3 target = middle.plus(center.minus(middle).times(ScalarMath.smooth(0.6, 0.92, zoom)));
        yield looking(
            world,
            target.plus(
                new Vec3(
                        Math.sin(bearing) * Math.cos(rise),
                        Math.sin(rise),
                        Math.cos(bearing) * Math.cos(rise))
                    .times(distance)),
            target);
      }
    };
  }

  /** It takes the land's height, not the road's, so as to follow a car under a bridge. */
  private static Pose looking(World world, Vec3 eye, Vec3 target) {
    Vec3 above =
        new Vec3(
            eye.x(),
            Math.max(eye.y(), world.land().heightAt(eye.x(), eye.z()) + CLEARANCE),
            eye.z());
    return Pose.looking(above, target.minus(above), Vec3.UP);
  }
}
