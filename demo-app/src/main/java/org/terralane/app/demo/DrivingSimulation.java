package org.terralane.app.demo;

import com.jme3.bullet.PhysicsSpace;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.TerralaneState;
import org.terralane.grid.Vec3;
import org.terralane.physics.Autopilot;
import org.terralane.physics.Car;
import org.terralane.physics.Controls;
import org.terralane.render.CarView;
import org.terralane.render.Garage;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.LocalOrigin;
import org.terralane.world.Pose;
import org.terralane.world.World;

/**
 * The ego vehicle in its world: physics, the autopilot and the traffic. The scene and the physics
 * space have a floating origin that follows it; poses are in the world's coordinates.
 */
final class DrivingSimulation {
  /**
   * The lateral acceleration at full steering in m/s², and the fraction of full steering gained in
   * a second.
   */
  private static final double MAX_LATERAL_ACCELERATION = 8;

  private static final double STEERING_RATE = 3;

  /** The speed below which the brake becomes reverse, and the top speed in reverse, in m/s. */
  private static final double STOP_SPEED = 0.6;

  private static final double MAX_REVERSE_SPEED = 8;

  private static final int SPAWN_CANDIDATES = 300;
  private static final double GOLDEN_ANGLE = 2.399963;

  private final TerralaneState state;
  private final PhysicsSpace space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
  private final Car car = new Car(space);
  private final double wheelbase =
      car.wheel(0).getTranslation().z - car.wheel(2).getTranslation().z;
  private @Nullable World world;
  private @Nullable Garage garage;
  private @Nullable CarView view;
  private @Nullable Autopilot autopilot;
  private @Nullable TrafficBodies traffic;
  private boolean autopilotOn = true;
  private double smoothedTurn;

  DrivingSimulation(TerralaneState state) {
    this.state = state;
    state.setPhysicsSpace(space);
  }

  Car car() {
    return car;
  }

  boolean isAutopilotOn() {
    return autopilotOn && autopilot != null;
  }

  void toggleAutopilot() {
    autopilotOn = !autopilotOn;
    if (autopilotOn && autopilot != null && autopilot.track(car).isEmpty()) {
      reset();
    }
  }

  List<Pose> otherCars() {
    return traffic == null ? List.of() : traffic.poses();
  }

  /** Puts the car back in its lane where it left the road, or else on level land. */
  void reset() {
    Road road = world == null ? null : world.road().orElse(null);
    if (autopilot != null && road != null) {
      boolean closed = road.alignment().closed();
      // At the end of an open road it starts again.
      boolean ended = !closed && autopilot.metres() > road.length() - 20;
      autopilot.place(
          car,
          ended ? 5 : closed ? autopilot.metres() : Math.max(5, autopilot.metres()),
          autopilotOn);
    } else if (world != null) {
      Vec3 spawn = flattestPoint(world);
      double x = spawn.x();
      double z = spawn.z();
      Vec3 up = world.normalAt(x, z);
      car.place(
          Pose.looking(new Vec3(x, world.heightAt(x, z) + 0.3, z), up.cross(new Vec3(1, 0, 0)), up),
          0);
    }
  }

  /** Returns the flattest dry point of a golden-angle spiral around the origin. */
  private static Vec3 flattestPoint(World world) {
    double water = world.spec().water().orElse(Double.NEGATIVE_INFINITY);
    return IntStream.range(0, SPAWN_CANDIDATES)
        .mapToObj(
            i ->
                new Vec3(Math.cos(i * GOLDEN_ANGLE), 0, Math.sin(i * GOLDEN_ANGLE))
                    .times(
                        0.4
                            * world.heights().base().extent()
                            * Math.sqrt((double) i / SPAWN_CANDIDATES)))
        .max(
            Comparator.comparingDouble(
                at ->
                    world.normalAt(at.x(), at.z()).y()
                        - (world.heightAt(at.x(), at.z()) < water + 1 ? 1 : 0)))
        .orElseThrow();
  }

  void update(DriverInput.Axes input, float seconds) {
    World shown = state.getWorld().orElse(null);
    if (shown == null) {
      return;
    }
    if (!shown.equals(world)) {
      switchWorld(shown);
    }
    autopilotOn &= input.isNone();
    if (traffic != null) {
      traffic.update(car.pose(), seconds);
    }
    double clearance =
        traffic == null
            ? Double.POSITIVE_INFINITY
            : traffic.clearanceAhead(autopilot == null ? 0 : autopilot.metres());
    int steps = (int) Math.ceil(seconds / Car.STEP);
    for (int i = 0; i < steps; i++) {
      car.drive(
          autopilotOn && autopilot != null
              ? autopilot.steer(car, 0, clearance)
              : controls(input, seconds / steps),
          seconds / steps);
      space.update(seconds / steps, 0);
      if (autopilot != null) {
        autopilot.track(car);
      }
    }
    Road road = shown.road().orElse(null);
    boolean arrived =
        autopilotOn
            && autopilot != null
            && road != null
            && !road.alignment().closed()
            && autopilot.metres() > road.length() - 15;
    if (arrived || car.pose().position().y() < shown.heights().base().heights().min() - 30) {
      reset();
    }
    followCar();
    if (view != null) {
      view.place(car.pose());
      for (int wheel = 0; wheel < 4; wheel++) {
        view.placeWheel(wheel, car.wheel(wheel));
      }
    }
  }

  /** Comes after a frame's steps, since the world's collision follows its node before the next. */
  private void followCar() {
    Vec3 origin = LocalOrigin.following(car.origin(), car.pose().position());
    if (!origin.equals(car.origin())) {
      car.setOrigin(origin);
      state.getNode().setLocalTranslation(Vectors.shiftFor(origin));
      if (traffic != null) {
        traffic.setOrigin(origin);
      }
    }
  }

  private void switchWorld(World built) {
    World before = world;
    world = built;
    if (view == null || !state.getGarage().equals(garage)) {
      garage = state.getGarage();
      view = garage.add("car:own", 0);
      state.setVehicle(view.node());
    }
    Road road = built.road().orElse(null);
    boolean landChanged =
        before == null || !before.heights().unedited().equals(built.heights().unedited());
    if (landChanged
        || !Objects.requireNonNull(before).spec().drive().equals(built.spec().drive())
        || traffic == null
        || !traffic.usesGarage(state.getGarage())) {
      double metres = autopilot == null ? 0 : autopilot.metres();
      if (traffic != null) {
        traffic.removeAll();
      }
      autopilot = road == null ? null : new Autopilot(road, built.spec().drive().speed(), metres);
      traffic =
          road == null
              ? null
              : new TrafficBodies(built, metres, state.getGarage(), space, car.origin());
    }
    if (landChanged) {
      reset();
    }
  }

  private Controls controls(DriverInput.Axes input, float seconds) {
    double speed = car.speed();
    double rate = STEERING_RATE * seconds * (input.turn() * smoothedTurn <= 0 ? 2 : 1);
    smoothedTurn += Math.max(-rate, Math.min(rate, input.turn() - smoothedTurn));
    double steering =
        smoothedTurn
            * Math.min(Car.LOCK, MAX_LATERAL_ACCELERATION * wheelbase / Math.max(1, speed * speed));
    double throttle = input.forward() - input.back();
    if (throttle == 0) {
      return new Controls(steering, 0, Math.abs(speed) < STOP_SPEED ? 1 : 0.04);
    }
    boolean braking = Math.signum(throttle) * speed < -STOP_SPEED;
    return new Controls(
        steering,
        braking || speed < -MAX_REVERSE_SPEED ? 0 : throttle,
        braking ? Math.abs(throttle) : 0);
  }
}
