package org.terralane.physics;

import java.util.Optional;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.prop.internal.Hatchback;
import org.terralane.road.Road;
import org.terralane.traffic.internal.SpeedProfile;
import org.terralane.world.Pose;

/**
 * Keeps a car in the right-hand lane of a road that lies at the origin, slows it for bends, and
 * stops it before the end.
 */
public final class Autopilot {
  /** The metres ahead that it steers for: so many, and those of so many seconds. */
  private static final double LEAST_LOOK = 2.5;

  private static final double LOOK_SECONDS = 0.32;

  /** Metres a second squared with which it stops, and the metres that it leaves. */
  private static final double STOPPING = 2;

  private static final double ROOM = 9;

  private final Road road;
  private final SpeedProfile pace;
  private double metres;

  /** Makes a pilot with a limit in metres a second, for a car that has come so many metres. */
  public Autopilot(Road road, double limit, double metres) {
    this.metres = metres;
    this.road = road;
    pace = new SpeedProfile(road.plan(), limit);
  }

  /** Returns how far along the road the car has come, laps included. */
  public double metres() {
    return metres;
  }

  /** Puts a car in its lane some metres along the road, at the pace there or standing. */
  public void place(Car car, double along, boolean rolling) {
    metres = along;
    Road.Stance stance = road.stance(along, road.section().driving(along));
    car.place(
        Pose.looking(stance.position(), stance.forward(), stance.up()),
        rolling ? pace.speedAt(along) : 0);
  }

  /**
   * Finds a car on the road, which it must be told of at each step, whoever drives. Off the road
   * the last place counts.
   */
  public Optional<Road.Place> track(Car car) {
    Optional<Road.Place> place = road.locate(car.pose().position());
    place.ifPresent(
        here ->
            metres +=
                road.plan().closed()
                    ? Math.IEEEremainder(here.station() - metres, road.length())
                    : here.station() - metres);
    return place;
  }

  /**
   * Returns the controls for the next step.
   *
   * @param aside metres to the right of the lane's middle to keep to
   * @param clear metres to something in the way, or infinity
   */
  public Controls steer(Car car, double aside, double clear) {
    Pose pose = car.pose();
    double speed = car.speed();
    // Pure pursuit: the arc from the rear axle through a point of the lane.
    double ahead = metres + LEAST_LOOK + LOOK_SECONDS * Math.abs(speed);
    Vec3 aim =
        pose.toCamera(road.point(ahead, road.section().driving(ahead) + aside))
            .plus(new Vec3(0, 0, Hatchback.WHEELBASE / 2));
    double steering =
        StrictMath.atan(
            2 * Hatchback.WHEELBASE * aim.x() / (aim.x() * aim.x() + aim.z() * aim.z()));
    double free =
        Math.min(clear, road.plan().closed() ? Double.POSITIVE_INFINITY : road.length() - metres)
            - ROOM;
    double wanted =
        Math.min(
            Math.min(pace.speedAt(metres), pace.speedAt(ahead)),
            Math.sqrt(2 * STOPPING * Math.max(0, free)));
    // It first turns to the road, slowly, if it has been left across it.
    wanted = Math.abs(aim.x()) > aim.z() ? Math.min(wanted, 3) : wanted;
    double lack = wanted - speed;
    return wanted == 0
        ? Controls.PARKED
        : new Controls(
            steering,
            ScalarMath.clamp(0.8 * lack, 0, 1),
            ScalarMath.clamp(-0.4 * lack - 0.05, 0, 1));
  }
}
