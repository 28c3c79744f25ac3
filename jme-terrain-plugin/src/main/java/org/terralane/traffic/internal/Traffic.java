package org.terralane.traffic.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.terralane.grid.Vec3;
import org.terralane.noise.internal.Hash;
import org.terralane.prop.internal.Hatchback;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.LaneBorder;

/**
 * Kinematic traffic: the other cars on a road. All keep their lane and one {@link SpeedProfile},
 * seconds apart, so none meets another or an ego vehicle that starts at station 0 and has the same
 * clock.
 */
public final class Traffic {
  /** The minimum time headway between cars in one lane, in seconds. */
  private static final double HEADWAY = 3.2;

  private final Road road;
  private final SpeedProfile speedProfile;
  private final List<Car> cars = new ArrayList<>();

  /**
   * One car.
   *
   * @param lane its lane, from 0 on the right
   * @param direction 1 if it runs the road's own way, and else -1
   * @param leadTime seconds by which it is ahead of the clock
   */
  public record Car(int lane, int direction, double leadTime, int paint) {}

  /** A car's pose, with its Frenet coordinates. Its position is on the road, below its middle. */
  public record State(double station, double offset, Vec3 position, Vec3 forward, Vec3 up) {}

  /**
   * Spreads as many of the wanted cars as have room over the lanes, at a speed limit in metres a
   * second.
   */
  public Traffic(Road road, double speed, int wanted, long seed) {
    this.road = road;
    speedProfile = new SpeedProfile(road.alignment(), speed);

    List<LaneBorder> borders = road.section().bordersAt(0);
    int lanes = borders.size() - 1;
    int center = borders.stream().map(LaneBorder::role).toList().indexOf(LaneBorder.Role.CENTER);
    // At a crawl, a headway in seconds would be shorter than a car.
    double headway = Math.max(HEADWAY, 6 * Hatchback.HALF_LENGTH / speed);
    for (int lane = 0; lane < lanes; lane++) {
      int count =
          Math.min(
              (wanted + lanes - 1 - lane) / lanes, (int) (speedProfile.lapTime() / headway) - 1);
      double slot = (speedProfile.lapTime() - headway) / Math.max(1, count);
      int direction = lanes - lane > center ? 1 : -1;
      for (int i = 0; i < count; i++) {
        // The first is in sight from the start.
        double leadTime =
            i * slot + 0.6 * headway + (i == 0 ? 0 : (slot - headway) * Hash.unit(seed, lane, i));
        cars.add(
            new Car(
                lane,
                direction,
                direction > 0 ? leadTime : leadTime + 2 * headway,
                1 + (int) ((Hatchback.paintCount() - 1) * Hash.unit(seed, lane, -1 - i))));
      }
    }
  }

  /** Returns the cars. */
  public List<Car> cars() {
    return Collections.unmodifiableList(cars);
  }

  /** Returns the clock of an ego vehicle that has come some metres along the road. */
  public double clockAt(double metres) {
    return speedProfile.timeAt(metres);
  }

  /** Returns a car's pose at a time of the clock. On an open road it starts again after the end. */
  public State stateAt(Car car, double clock) {
    double station = speedProfile.stationAt(car.leadTime() + car.direction() * clock);
    CrossSection section = road.section();
    double offset =
        car.lane() == 0
            ? section.drivingLine(station)
            : section.acrossLanes(station, 1 - (car.lane() + 0.5) / section.lanes());
    Road.Stance roadPose = road.stance(station, offset);
    return new State(
        station,
        offset,
        roadPose.position(),
        roadPose.forward().times(car.direction()),
        roadPose.up());
  }
}
