package org.terralane.world.internal.drive;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/**
 * The camera's path through a world: down the middle of the right-hand lane or, with no road, a
 * circle in the air.
 */
public record EgoPath(World world) {
  /** Metres of road that are labelled ahead of the camera. */
  public static final double LOOKAHEAD = 125;

  /** Metres before and behind the camera between which its heading is taken. */
  private static final double HALF_WHEELBASE = 1.3;

  /** The drop over run of a flight's gaze, which is 7 degrees before the camera's own pitch. */
  private static final double FLIGHT_DOWN_SLOPE = 0.1228;

  /** The circle's radius and its least height over the land, as shares of the terrain's side. */
  private static final double ORBIT_RADIUS = 0.45;

  private static final double AIR_CLEARANCE = 0.02;

  /** The share of the relief that the circle stays above, so that it looks over the land. */
  private static final double MIN_RELIEF_SHARE = 0.85;

  private static final int ORBIT_SAMPLES = 720;

  /** Returns the metres of one lap, or to the end of the drive on an open road. */
  public double length() {
    BuiltRoad builtRoad = world.builtRoad();
    if (builtRoad == null) {
      return 2 * Math.PI * radius();
    }
    double length = builtRoad.road().length();
    // The drive stops while there is still road ahead to label.
    return loops() ? length : Math.max(length - LOOKAHEAD, length / 2);
  }

  /** Tells whether the path leads back to its start. */
  public boolean loops() {
    return world.builtRoad() == null || world.builtRoad().road().alignment().closed();
  }

  /** Returns the camera after some metres, counted along the road's middle. */
  public Pose poseAt(double metres) {
    return world.spec().camera().mount().on(egoPoseAt(metres, 0));
  }

  /**
   * Returns what carries the camera, on the road's surface or in the air.
   *
   * @param lateralOffset metres to the right of the lane's middle
   */
  public Pose egoPoseAt(double metres, double lateralOffset) {
    BuiltRoad builtRoad = world.builtRoad();
    if (builtRoad == null) {
      return flight(metres / radius());
    }
    Road road = builtRoad.road();
    DoubleFunction<Vec3> path =
        station -> road.point(station, road.section().drivingLine(station) + lateralOffset);
    Vec3 up = road.stance(metres, road.section().drivingLine(metres) + lateralOffset).up();
    Vec3 ahead =
        path.apply(metres + HALF_WHEELBASE).minus(path.apply(metres - HALF_WHEELBASE)).unit();
    return Pose.looking(path.apply(metres), ahead, up);
  }

  /** Flies level above all that is under the circle, looking ahead and inward. */
  private Pose flight(double angle) {
    Land land = world.heights().base();
    double highest =
        IntStream.range(0, ORBIT_SAMPLES)
            .mapToObj(i -> outward(2 * Math.PI * i / ORBIT_SAMPLES).times(radius()))
            .mapToDouble(p -> land.heightAt(p.x(), p.z()))
            .max()
            .orElseThrow();
    Vec3 outward = outward(angle);
    Vec3 heading = Vec3.UP.cross(outward).minus(outward.times(5)).unit();
    double altitude =
        Math.max(
            highest, ScalarMath.mix(land.heights().min(), land.heights().max(), MIN_RELIEF_SHARE));
    return Pose.looking(
        outward.times(radius()).plus(Vec3.UP.times(altitude + AIR_CLEARANCE * land.extent())),
        heading.minus(Vec3.UP.times(FLIGHT_DOWN_SLOPE)),
        Vec3.UP);
  }

  private static Vec3 outward(double angle) {
    return new Vec3(StrictMath.sin(angle), 0, StrictMath.cos(angle));
  }

  private double radius() {
    return ORBIT_RADIUS * world.heights().base().extent();
  }
}
