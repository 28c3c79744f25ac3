package org.terralane.app.demo;

import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.world.Mount;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/** The window's camera: a chase camera, the hood camera or an orbit camera. */
final class CameraRig {
  /**
   * Metres behind the car and above it, and the time constant of the heading's exponential
   * smoothing, in seconds.
   */
  private static final double CHASE_BACK = 10;

  private static final double CHASE_UP = 2.7;
  private static final double CHASE_LAG = 0.25;

  /** The smallest orbit radius in metres, and the largest in terrain extents. */
  private static final double MIN_ORBIT_RADIUS = 5;

  private static final double MAX_ORBIT_RADIUS = 1.15;

  /** Metres that the camera stays above the ground. */
  private static final double CLEARANCE = 0.7;

  enum Mode {
    CHASE,
    HOOD,
    ORBIT
  }

  private Mode mode = Mode.CHASE;
  private Vec3 heading = new Vec3(0, 0, -1);
  private double azimuth = 0.7;
  private double elevation = 0.22;

  /** From 0 beside the car to 1 over the whole world. */
  private double zoom = 0.08;

  Mode mode() {
    return mode;
  }

  void nextMode() {
    setMode(mode == Mode.CHASE ? Mode.HOOD : mode == Mode.HOOD ? Mode.ORBIT : Mode.CHASE);
  }

  void setMode(Mode wanted) {
    mode = wanted;
    zoom = 0.08;
    elevation = 0.22;
  }

  /** Orbits the whole world. */
  void showOverview() {
    mode = Mode.ORBIT;
    zoom = 0.9;
    elevation = 0.3;
  }

  boolean isOverview() {
    return mode == Mode.ORBIT && zoom > 0.75;
  }

  /** Switches to the orbit camera, and turns it by radians. */
  void orbit(double yaw, double pitch) {
    mode = Mode.ORBIT;
    azimuth -= yaw;
    elevation = Math.max(0.02, Math.min(1.5, elevation - pitch));
  }

  void zoomOut(double amount) {
    mode = Mode.ORBIT;
    zoom = Math.max(0, Math.min(1, zoom + amount));
  }

  Pose pose(World world, Pose car, Mount mount, float seconds) {
    Vec3 carHeading =
        new Vec3(car.forward().x(), 0.6 * car.forward().y(), car.forward().z() + 1e-9).unit();
    heading =
        heading
            .plus(carHeading.minus(heading).times(1 - Math.exp(-seconds / CHASE_LAG)))
            .plus(carHeading.times(1e-6))
            .unit();
    Vec3 carCenter = car.position().plus(Vec3.UP);
    return switch (mode) {
      case HOOD -> mount.on(car);
      case CHASE ->
          lookAt(
              world,
              carCenter.minus(heading.times(CHASE_BACK)).plus(Vec3.UP.times(CHASE_UP - 1)),
              carCenter.plus(heading.times(5)));
      case ORBIT -> {
        double distance =
            MIN_ORBIT_RADIUS
                * Math.pow(
                    MAX_ORBIT_RADIUS * world.heights().base().extent() / MIN_ORBIT_RADIUS, zoom);
        Vec3 center = new Vec3(0, world.heights().base().heights().range().middle(), 0);
        Vec3 target =
            carCenter.plus(center.minus(carCenter).times(ScalarMath.smoothstep(0.6, 0.92, zoom)));
        yield lookAt(
            world,
            target.plus(
                new Vec3(
                        Math.sin(azimuth) * Math.cos(elevation),
                        Math.sin(elevation),
                        Math.cos(azimuth) * Math.cos(elevation))
                    .times(distance)),
            target);
      }
    };
  }

  /**
   * It takes the land's height, not the road's, so as to follow a car under a bridge, and the
   * road's in a cut or a tunnel.
   */
  private static Pose lookAt(World world, Vec3 eye, Vec3 target) {
    BuiltRoad road = world.builtRoad();
    double land = world.heights().heightAt(eye.x(), eye.z());
    double floor = road == null ? land : road.surface().floorAt(eye.x(), eye.z(), land);
    Vec3 above = new Vec3(eye.x(), Math.max(eye.y(), floor + CLEARANCE), eye.z());
    return Pose.looking(above, target.minus(above), Vec3.UP);
  }
}
