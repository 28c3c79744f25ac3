package org.terralane.physics;

import java.util.Optional;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.prop.internal.Hatchback;
import org.terralane.road.Road;
import org.terralane.traffic.internal.SpeedProfile;
import org.terralane.world.Pose;

/**
 * A lane-keeping controller, by pure pursuit. It keeps a car in the right-hand lane of a road that
 * lies at the origin of the car's poses, slows it for bends, and stops it before the end.
 */
public final class Autopilot {
  /** The look-ahead distance: these metres, plus those driven in these seconds. */
  private static final double MIN_LOOKAHEAD = 2.5;

  private static final double LOOKAHEAD_SECONDS = 0.32;

  /** The deceleration of a stop, in m/s², and the gap that it leaves, in metres. */
  private static final double DECELERATION = 2;

  private static final double STOP_GAP = 9;

  private final Road road;
  private final SpeedProfile speedProfile;
  private double metres;

  /**
   * Makes an autopilot with a speed limit in metres a second, for a car that has come so many
   * metres.
   */
  public Autopilot(Road road, double speedLimit, double metres) {
    this.metres = metres;
    this.road = road;
    speedProfile = new SpeedProfile(road.alignment(), speedLimit);
  }

  /** Returns how far along the road the car has come, laps included. */
  public double metres() {
    return metres;
  }

  /**
   * Puts a car in its lane some metres along the road, at the speed profile's speed there or
   * standing.
   */
  public void place(Car car, double along, boolean rolling) {
    metres = along;
    Road.Stance stance = road.stance(along, road.section().drivingLine(along));
    car.place(
        Pose.looking(stance.position(), stance.forward(), stance.up()),
        rolling ? speedProfile.speedAt(along) : 0);
  }

  /**
   * Updates a car's Frenet coordinates, and returns them. Call it at each step, whoever drives. Off
   * the road the last place counts.
   */
  public Optional<Road.Place> track(Car car) {
    Optional<Road.Place> place = road.locate(car.pose().position());
    place.ifPresent(
        here ->
            metres +=
                road.alignment().closed()
                    ? Math.IEEEremainder(here.station() - metres, road.length())
                    : here.station() - metres);
    return place;
  }

  /**
   * Returns the controls for the next step.
   *
   * @param lateralOffset the offset to keep, in metres to the right of the lane's center
   * @param obstacleDistance metres to an obstacle, or infinity
   */
  public Controls steer(Car car, double lateralOffset, double obstacleDistance) {
    Pose pose = car.pose();
    double speed = car.speed();
    // Pure pursuit: the arc from the rear axle through a point of the lane.
    double ahead = metres + MIN_LOOKAHEAD + LOOKAHEAD_SECONDS * Math.abs(speed);
    Vec3 goal =
        pose.toCamera(road.point(ahead, road.section().drivingLine(ahead) + lateralOffset))
            .plus(new Vec3(0, 0, Hatchback.WHEELBASE / 2));
    double steering =
        StrictMath.atan(
            2 * Hatchback.WHEELBASE * goal.x() / (goal.x() * goal.x() + goal.z() * goal.z()));
    double stoppingDistance =
        Math.min(
                obstacleDistance,
                road.alignment().closed() ? Double.POSITIVE_INFINITY : road.length() - metres)
            - STOP_GAP;
    double targetSpeed =
        Math.min(
            Math.min(speedProfile.speedAt(metres), speedProfile.speedAt(ahead)),
            Math.sqrt(2 * DECELERATION * Math.max(0, stoppingDistance)));
    // It first turns to the road, slowly, if it has been left across it.
    targetSpeed = Math.abs(goal.x()) > goal.z() ? Math.min(targetSpeed, 3) : targetSpeed;
    double speedError = targetSpeed - speed;
    return targetSpeed == 0
        ? Controls.PARKED
        : new Controls(
            steering,
            ScalarMath.clamp(0.8 * speedError, 0, 1),
            ScalarMath.clamp(-0.4 * speedError - 0.05, 0, 1));
  }
}
