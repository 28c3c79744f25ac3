package org.terralane.app.demo;

import com.jme3.bullet.PhysicsSpace;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.TerralaneState;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.physics.Autopilot;
import org.terralane.physics.Car;
import org.terralane.physics.Controls;
import org.terralane.physics.internal.collision.BulletLibrary;
import org.terralane.prop.internal.Hatchback;
import org.terralane.render.CarView;
import org.terralane.render.Garage;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/** The user's car in its world: physics, the autopilot and the other cars. */
final class DrivingSimulation {
  /**
   * Metres a second squared sideways that full steering asks for, and shares of it that the wheel
   * turns in a second.
   */
  private static final double CORNERING = 8;

  private static final double TURN_RATE = 3;

  /** Metres a second below which the brake becomes reverse, and the most in reverse. */
  private static final double CRAWL = 0.6;

  private static final double REVERSE = 8;

  private static final int PROBES = 300;
  private static final double GOLDEN_ANGLE = 2.399963;

  private final TerralaneState state;
  private final PhysicsSpace space = BulletLibrary.newSpace();
  private final Car car = new Car(space);
  private @Nullable World world;
  private @Nullable Garage garage;
  private @Nullable CarView view;
  private @Nullable Autopilot pilot;
  private @Nullable TrafficBodies others;
  private boolean automatic = true;
  private double turn;

  DrivingSimulation(TerralaneState state) {
    this.state = state;
    state.setPhysicsSpace(space);
  }

  Car car() {
    return car;
  }

  boolean isAutomatic() {
    return automatic && pilot != null;
  }

  void toggleAutopilot() {
    automatic = !automatic;
    if (automatic && pilot != null && pilot.track(car).isEmpty()) {
      reset();
    }
  }

  List<Pose> otherCars() {
    return others == null ? List.of() : others.poses();
  }

  /** Puts the car back in its lane where it left the road, or else on level land. */
  void reset() {
    BuiltRoad roadway = world == null ? null : world.roadway();
    if (pilot != null && roadway != null) {
      // At the end of an open road it starts again.
      boolean ended =
          !roadway.road().plan().closed() && pilot.metres() > roadway.road().length() - 20;
      pilot.place(
          car,
          ended ? 5 : roadway.road().plan().closed() ? pilot.metres() : Math.max(5, pilot.metres()),
          automatic);
    } else if (world != null) {
      Vec3 level = levelSpot(world);
      double x = level.x();
      double z = level.z();
      Vec3 up = world.normalAt(x, z);
      car.place(
          Pose.looking(new Vec3(x, world.heightAt(x, z) + 0.3, z), up.cross(new Vec3(1, 0, 0)), up),
          0);
    }
  }

  /** Returns the most level of some dry places, spread from the middle outward. */
  private static Vec3 levelSpot(World world) {
    double water = world.spec().water().orElse(Double.NEGATIVE_INFINITY);
    return IntStream.range(0, PROBES)
        .mapToObj(
            i ->
                new Vec3(Math.cos(i * GOLDEN_ANGLE), 0, Math.sin(i * GOLDEN_ANGLE))
                    .times(0.4 * world.land().extent() * Math.sqrt((double) i / PROBES)))
        .max(
            Comparator.comparingDouble(
                at ->
                    world.normalAt(at.x(), at.z()).y()
                        - (world.heightAt(at.x(), at.z()) < water + 1 ? 1 : 0)))
        .orElseThrow();
  }

  void update(DriverInput.Wish wish, float seconds) {
    World shown = state.getWorld().orElse(null);
    if (shown == null) {
      return;
    }
    if (!shown.equals(world)) {
      enter(shown);
    }
    automatic &= wish.isNone();
    if (others != null) {
      others.move(car.pose(), seconds);
    }
    double clear =
        others == null
            ? Double.POSITIVE_INFINITY
            : others.clearAhead(pilot == null ? 0 : pilot.metres());
    int steps = (int) Math.ceil(seconds / Car.STEP);
    for (int i = 0; i < steps; i++) {
      car.drive(
          automatic && pilot != null ? pilot.steer(car, 0, clear) : controls(wish, seconds / steps),
          seconds / steps);
      space.update(seconds / steps, 0);
      if (pilot != null) {
        pilot.track(car);
      }
    }
    BuiltRoad roadway = shown.roadway();
    boolean arrived =
        automatic
            && pilot != null
            && roadway != null
            && !roadway.road().plan().closed()
            && pilot.metres() > roadway.road().length() - 15;
    if (arrived || car.pose().position().y() < shown.land().heights().min() - 30) {
      reset();
    }
    if (view != null) {
      view.place(car.pose());
      for (int wheel = 0; wheel < 4; wheel++) {
        view.placeWheel(wheel, car.wheel(wheel));
      }
    }
  }

  private void enter(World built) {
    World before = world;
    world = built;
    if (view == null || !state.getGarage().equals(garage)) {
      garage = state.getGarage();
      view = garage.add("car:own", 0);
      state.setVehicle(view.node());
    }
    BuiltRoad roadway = built.roadway();
    boolean moved = before == null || !before.land().equals(built.land());
    if (moved
        || !Objects.requireNonNull(before).spec().drive().equals(built.spec().drive())
        || others == null
        || !others.isIn(state.getGarage())) {
      double metres = pilot == null ? 0 : pilot.metres();
      if (others != null) {
        others.leave();
      }
      pilot =
          roadway == null
              ? null
              : new Autopilot(roadway.road(), built.spec().drive().speed(), metres);
      others = roadway == null ? null : new TrafficBodies(built, metres, state.getGarage(), space);
    }
    if (moved) {
      reset();
    }
  }

  private Controls controls(DriverInput.Wish wish, float seconds) {
    double speed = car.speed();
    double rate = TURN_RATE * seconds * (wish.turn() * turn <= 0 ? 2 : 1);
    turn += ScalarMath.clamp(wish.turn() - turn, -rate, rate);
    double steering =
        turn * Math.min(Car.LOCK, CORNERING * Hatchback.WHEELBASE / Math.max(1, speed * speed));
    double push = wish.forward() - wish.back();
    if (push == 0) {
      return new Controls(steering, 0, Math.abs(speed) < CRAWL ? 1 : 0.04);
    }
    boolean against = Math.signum(push) * speed < -CRAWL;
    return new Controls(
        steering, against || speed < -REVERSE ? 0 : push, against ? Math.abs(push) : 0);
  }
}
