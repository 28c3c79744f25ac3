package org.terralane.app.demo;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.physics.internal.collision.CarShape;
import org.terralane.render.Garage;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.traffic.internal.Traffic;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.internal.drive.WorldTraffic;

/** Traffic as kinematic rigid bodies. Each car slows for the car ahead and for the ego vehicle. */
final class TrafficBodies {
  /** The gap in metres at which a car stands still, and that from which it slows. */
  private static final Range FOLLOWING_DISTANCE = new Range(7, 30);

  /** Metres to either side within which something is in a car's way. */
  private static final double CORRIDOR_HALF_WIDTH = 2;

  /** The deceleration assumed for a car's braking distance, in m/s². */
  private static final double DECELERATION = 2.2;

  private final double speedLimit;
  private final Traffic traffic;
  private final HorizontalAlignment alignment;
  private final Garage garage;
  private final PhysicsSpace space;
  private final List<CarBody> cars = new ArrayList<>();
  private Vec3 origin;

  private static final class CarBody {
    final Traffic.Car car;
    final PhysicsRigidBody body;
    double clock;
    double speed;
    Traffic.State spot;

    CarBody(Traffic.Car car, PhysicsRigidBody body, double clock, Traffic.State spot) {
      this.car = car;
      this.body = body;
      this.clock = clock;
      this.spot = spot;
    }
  }

  /** Spreads the cars around an ego vehicle that has come some metres along the road. */
  TrafficBodies(World world, double metres, Garage garage, PhysicsSpace space, Vec3 origin) {
    this.origin = origin;
    this.garage = garage;
    this.space = space;
    speedLimit = world.spec().drive().speed();
    traffic = WorldTraffic.of(world);
    alignment = world.road().orElseThrow().alignment();
    double clock = traffic.clockAt(metres);
    CollisionShape hull = CarShape.hull(0);
    for (Traffic.Car car : traffic.cars()) {
      PhysicsRigidBody body = new PhysicsRigidBody(hull, 1);
      body.setKinematic(true);
      cars.add(new CarBody(car, body, clock, traffic.stateAt(car, clock)));
      place(cars.get(cars.size() - 1));
      space.addCollisionObject(body);
    }
  }

  boolean usesGarage(Garage other) {
    return garage.equals(other);
  }

  List<Pose> poses() {
    return cars.stream().map(each -> WorldTraffic.poseOf(each.spot)).toList();
  }

  /** Returns the metres from a station to where the next car in the right-hand lane could stop. */
  double clearanceAhead(double metres) {
    return cars.stream()
        .filter(each -> each.car.lane() == 0)
        .mapToDouble(
            each ->
                distanceAhead(metres, each.spot.station(), 1)
                    + each.speed * each.speed / (2 * DECELERATION))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double distanceAhead(double from, double to, int direction) {
    double gap =
        alignment.closed() ? alignment.within(direction * (to - from)) : direction * (to - from);
    return gap > 0 ? gap : Double.POSITIVE_INFINITY;
  }

  void update(Pose ego, float seconds) {
    Map<Traffic.Car, Double> clocks = new HashMap<>();
    for (CarBody each : cars) {
      Vec3 egoLocal = WorldTraffic.poseOf(each.spot).toCamera(ego.position());
      double gap =
          egoLocal.z() > 0
                  && Math.abs(egoLocal.x()) < CORRIDOR_HALF_WIDTH
                  && Math.abs(egoLocal.y()) < CORRIDOR_HALF_WIDTH
              ? egoLocal.z()
              : Double.POSITIVE_INFINITY;
      for (CarBody other : cars) {
        gap =
            other.car.lane() == each.car.lane()
                ? Math.min(
                    gap,
                    distanceAhead(each.spot.station(), other.spot.station(), each.car.direction()))
                : gap;
      }
      each.clock +=
          seconds
              * Math.sqrt(
                  Math.max(
                      0,
                      Math.min(1, (gap - FOLLOWING_DISTANCE.low()) / FOLLOWING_DISTANCE.span())));
      Traffic.State before = each.spot;
      each.spot = traffic.stateAt(each.car, each.clock);
      each.speed =
          Math.min(
              speedLimit,
              each.spot.position().minus(before.position()).length() / Math.max(seconds, 1e-6));
      clocks.put(each.car, each.clock);
      place(each);
    }
    garage.show(traffic, car -> clocks.getOrDefault(car, 0.0));
  }

  /** Shifts the bodies to another floating origin. */
  void setOrigin(Vec3 moved) {
    origin = moved;
    cars.forEach(this::place);
  }

  private void place(CarBody each) {
    each.body.setPhysicsLocation(Vectors.toEngine(each.spot.position().minus(origin)));
    each.body.setPhysicsRotation(Vectors.rotationOf(WorldTraffic.poseOf(each.spot)));
  }

  void removeAll() {
    cars.forEach(each -> space.removeCollisionObject(each.body));
    garage.clear();
  }
}
