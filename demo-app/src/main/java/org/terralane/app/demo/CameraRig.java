package org.terralane.app.demo;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.world.Mount;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/** The window's camera: a chase, hood or orbit camera at the car, or one that walks or flies. */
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

  /** The orbit's largest radius in metres, from which the land still ends at the skyline. */
  private static final double MAX_ORBIT_METRES = 36_000;

  /** The zoom and the share of a flight's altitude that one notch of the wheel changes. */
  private static final double ZOOM_STEP = 0.04;

  private static final double DOLLY_STEP = 0.25;

  /** Metres over the land from which a flight counts as an overview. */
  private static final double OVERVIEW_ALTITUDE = 3000;

  /** Metres above and behind the car or the walker at which a flight starts. */
  private static final double TAKE_OFF_UP = 70;

  private static final double TAKE_OFF_BACK = 100;

  /** Metres to the car's right at which a walk starts. */
  private static final double WALK_OFFSET = 3.5;

  /** The distance within which land in view is near, in heights of the camera over the land. */
  private static final double NEAR_ALTITUDES = 6;

  enum Mode {
    CHASE,
    HOOD,
    ORBIT,
    WALK,
    FLY
  }

  private Mode mode = Mode.CHASE;
  private Vec3 heading = new Vec3(0, 0, -1);
  private double azimuth = 0.7;
  private double elevation = 0.22;

  /** From 0 beside the car to 1 over the whole world. */
  private double zoom = 0.08;

  /** The camera of {@link Mode#WALK} and {@link Mode#FLY}. */
  private @Nullable FreeCamera free;

  private @Nullable Pose lastPose;
  private double altitude;

  Mode mode() {
    return mode;
  }

  void nextMode() {
    setMode(mode == Mode.CHASE ? Mode.HOOD : mode == Mode.HOOD ? Mode.ORBIT : Mode.CHASE);
  }

  /** Returns the camera that walks or flies, in those modes. */
  Optional<FreeCamera> free() {
    return Optional.ofNullable(free);
  }

  /**
   * Walks from some metres before a point of the land. With none, it takes the near land in the
   * middle of a flight's or an overview's picture, or that below, or else starts beside the car.
   */
  void walk(World world, Pose car, @Nullable Vec3 spot, double metresBefore) {
    Pose from = lastPose;
    if (from == null || (spot == null && free == null && !isOverview())) {
      free =
          new FreeCamera(
              car.position().plus(car.right().times(WALK_OFFSET)).plus(Vec3.UP), car.forward());
    } else {
      Vec3 at =
          spot != null
              ? spot.minus(Vec3.UP.cross(from.right()).times(metresBefore))
              : new LandPicker(world)
                  .pick(from.position(), from.forward())
                  .filter(hit -> hit.minus(from.position()).length() < NEAR_ALTITUDES * altitude)
                  .orElse(from.position());
      free = new FreeCamera(new Vec3(at.x(), from.position().y(), at.z()), from.forward());
    }
    free.land(world);
    mode = Mode.WALK;
  }

  /** Flies on from the overview, or else from above and behind the walker or the car. */
  void fly(Pose car) {
    if (mode == Mode.FLY) {
      return;
    }
    Pose from = free == null ? car : free.pose();
    Vec3 offset =
        Vec3.UP.times(TAKE_OFF_UP).minus(Vec3.UP.cross(from.right()).times(TAKE_OFF_BACK));
    flyFrom(
        isOverview() && lastPose != null
            ? lastPose
            : Pose.looking(from.position().plus(offset), offset.times(-1), Vec3.UP));
  }

  void flyFrom(Pose pose) {
    free = new FreeCamera(pose.position(), pose.forward());
    mode = Mode.FLY;
  }

  /** Goes to one of the car's cameras. */
  void setMode(Mode wanted) {
    free = null;
    mode = wanted;
    zoom = 0.08;
    elevation = 0.22;
  }

  /** Orbits the whole world. */
  void showOverview() {
    setMode(Mode.ORBIT);
    zoom = 0.9;
    elevation = 0.3;
  }

  boolean isOverview() {
    return free == null ? mode == Mode.ORBIT && zoom > 0.75 : free.altitude() > OVERVIEW_ALTITUDE;
  }

  /** Turns the view by radians. At the car it switches to the orbit camera. */
  void turn(double right, double up) {
    if (free != null) {
      free.look(right, up);
      return;
    }
    mode = Mode.ORBIT;
    azimuth -= right;
    elevation = Math.max(0.02, Math.min(1.5, elevation - up));
  }

  /** Goes closer by notches of the wheel. At the car it switches to the orbit camera. */
  void zoomIn(int notches) {
    if (free != null) {
      free.dolly(DOLLY_STEP * notches);
      return;
    }
    mode = Mode.ORBIT;
    zoom = Math.max(0, Math.min(1, zoom - ZOOM_STEP * notches));
  }

  Pose pose(World world, Pose car, Mount mount, float seconds) {
    lastPose = free == null ? poseAtCar(world, car, mount, seconds) : free.pose();
    altitude = lastPose.position().y() - CameraBounds.surfaceAt(world, lastPose.position());
    return lastPose;
  }

  /** Returns the last pose's metres over the land or the water. */
  double altitude() {
    return altitude;
  }

  private Pose poseAtCar(World world, Pose car, Mount mount, float seconds) {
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
      case ORBIT, WALK, FLY -> {
        double widest =
            Math.min(MAX_ORBIT_METRES, MAX_ORBIT_RADIUS * world.heights().base().extent());
        double distance = MIN_ORBIT_RADIUS * Math.pow(widest / MIN_ORBIT_RADIUS, zoom);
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
