package org.terralane.app.demo;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.physics.internal.collision.CarShape;
import org.terralane.render.Garage;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.traffic.internal.Traffic;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.internal.drive.WorldTraffic;

/** Traffic that is solid, and slows for what is in its way. */
final class TrafficBodies {
  /** Metres ahead at which a car stands still, and from which it slows. */
  private static final Range GAP = new Range(7, 30);

  /** Metres to either side within which something is in a car's way. */
  private static final double PATH = 2;

  /** Metres a second squared with which a car is taken to brake. */
  private static final double BRAKING = 2.2;

  private final double limit;
  private final Traffic traffic;
  private final HorizontalAlignment plan;
  private final Garage garage;
  private final PhysicsSpace space;
  private final List<Driven> cars = new ArrayList<>();

  private static final class Driven {
    final Traffic.Car car;
    final PhysicsRigidBody body;
    double clock;
    double speed;
    Traffic.Spot spot;

    Driven(Traffic.Car car, PhysicsRigidBody body, double clock, Traffic.Spot spot) {
      this.car = car;
      this.body = body;
      this.clock = clock;
      this.spot = spot;
    }
  }

  /** Spreads the cars around a user who has come some metres along the road. */
  TrafficBodies(World world, double metres, Garage garage, PhysicsSpace space) {
    this.garage = garage;
    this.space = space;
    limit = world.spec().drive().speed();
    traffic = WorldTraffic.of(world);
    plan = Objects.requireNonNull(world.roadway()).road().plan();
    double clock = traffic.clockAt(metres);
    CollisionShape hull = CarShape.hull(0);
    for (Traffic.Car car : traffic.cars()) {
      PhysicsRigidBody body = new PhysicsRigidBody(hull, 1);
      body.setKinematic(true);
      cars.add(new Driven(car, body, clock, traffic.spot(car, clock)));
      place(cars.get(cars.size() - 1));
      space.addCollisionObject(body);
    }
  }

  boolean isIn(Garage other) {
    return garage.equals(other);
  }

  List<Pose> poses() {
    return cars.stream().map(each -> WorldTraffic.poseOf(each.spot)).toList();
  }

  /** Returns the metres from a station to where the next car in the right-hand lane could stop. */
  double clearAhead(double metres) {
    return cars.stream()
        .filter(each -> each.car.lane() == 0)
        .mapToDouble(
            each -> ahead(metres, each.spot.station(), 1) + each.speed * each.speed / (2 * BRAKING))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double ahead(double from, double to, int way) {
    double gap = plan.closed() ? plan.within(way * (to - from)) : way * (to - from);
    return gap > 0 ? gap : Double.POSITIVE_INFINITY;
  }

  void move(Pose user, float seconds) {
    Map<Traffic.Car, Double> clocks = new HashMap<>();
    for (Driven each : cars) {
      Vec3 seen = WorldTraffic.poseOf(each.spot).toCamera(user.position());
      double gap =
          seen.z() > 0 && Math.abs(seen.x()) < PATH && Math.abs(seen.y()) < PATH
              ? seen.z()
              : Double.POSITIVE_INFINITY;
      for (Driven other : cars) {
        gap =
            other.car.lane() == each.car.lane()
                ? Math.min(gap, ahead(each.spot.station(), other.spot.station(), each.car.way()))
                : gap;
      }
      each.clock += seconds * Math.sqrt(ScalarMath.clamp((gap - GAP.low()) / GAP.span(), 0, 1));
      Traffic.Spot before = each.spot;
      each.spot = traffic.spot(each.car, each.clock);
      each.speed =
          Math.min(
              limit,
              each.spot.position().minus(before.position()).length() / Math.max(seconds, 1e-6));
      clocks.put(each.car, each.clock);
      place(each);
    }
    garage.show(traffic, car -> clocks.getOrDefault(car, 0.0));
  }

  private static void place(Driven each) {
    each.body.setPhysicsLocation(Vectors.toEngine(each.spot.position()));
    each.body.setPhysicsRotation(Vectors.turnOf(WorldTraffic.poseOf(each.spot)));
  }

  void leave() {
    cars.forEach(each -> space.removeCollisionObject(each.body));
    garage.clear();
  }
}
