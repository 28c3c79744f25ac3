package org.terralane.internal.world;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.terralane.internal.noise.Hash;
import org.terralane.internal.prop.Hatchback;
import org.terralane.internal.road.Border;
import org.terralane.internal.road.CrossSection;
import org.terralane.road.Road;
import org.terralane.world.Pose;
import org.terralane.world.World;

/**
 * The other cars on a road. All keep their lane and one {@link Pace}, seconds apart, so none meets
 * another or a vehicle that starts at station 0 and has the same clock.
 */
public final class Traffic {
  /** The least seconds between cars in one lane. */
  private static final double HEADWAY = 3.2;

  private final Road road;
  private final Pace pace;
  private final List<Car> cars = new ArrayList<>();

  /**
   * One car.
   *
   * @param lane its lane, from 0 on the right
   * @param way 1 if it runs the road's own way, and else -1
   * @param lead seconds by which it is ahead of the clock
   */
  public record Car(int lane, int way, double lead, int paint) {}

  /** Where a car is. Its pose is on the road, below its middle. */
  public record Spot(double station, double offset, Pose pose) {}

  /** Spreads a world's cars over its lanes, as many as have room. The world must have a road. */
  public Traffic(World world) {
    road = Objects.requireNonNull(world.roadway(), "the world has no road").road();
    pace = new Pace(road.plan(), world.spec().drive().speed());
    long seed = Hash.of(world.spec().seed(), "traffic");
    int wanted = world.spec().drive().traffic();
    List<Border> borders = road.section().bordersAt(0);
    int lanes = borders.size() - 1;
    int center = borders.stream().map(Border::role).toList().indexOf(Border.Role.CENTER);
    // At a crawl, a headway in seconds would be shorter than a car.
    double headway = Math.max(HEADWAY, 6 * Hatchback.HALF_LENGTH / world.spec().drive().speed());
    for (int lane = 0; lane < lanes; lane++) {
      int count =
          Math.min((wanted + lanes - 1 - lane) / lanes, (int) (pace.lapTime() / headway) - 1);
      double slot = (pace.lapTime() - headway) / Math.max(1, count);
      int way = lanes - lane > center ? 1 : -1;
      for (int i = 0; i < count; i++) {
        // The first is in sight from the start.
        double lead =
            i * slot + 0.6 * headway + (i == 0 ? 0 : (slot - headway) * Hash.unit(seed, lane, i));
        cars.add(
            new Car(
                lane,
                way,
                way > 0 ? lead : lead + 2 * headway,
                1 + (int) ((Hatchback.paints() - 1) * Hash.unit(seed, lane, -1 - i))));
      }
    }
  }

  /** Returns the cars. */
  public List<Car> cars() {
    return Collections.unmodifiableList(cars);
  }

  /** Returns the clock of a vehicle that has come some metres along the road. */
  public double clockAt(double metres) {
    return pace.timeAt(metres);
  }

  /**
   * Returns where a car is at a time of the clock. On an open road it starts again after the end.
   */
  public Spot spot(Car car, double clock) {
    double station = pace.stationAt(car.lead() + car.way() * clock);
    CrossSection section = road.section();
    double offset =
        car.lane() == 0
            ? section.driving(station)
            : section.acrossLanes(station, 1 - (car.lane() + 0.5) / section.lanes());
    Road.Stance stance = road.stance(station, offset);
    return new Spot(
        station,
        offset,
        Pose.looking(stance.position(), stance.forward().times(car.way()), stance.up()));
  }
}
