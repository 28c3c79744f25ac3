package org.terralane.app.demo;

import com.jme3.bullet.PhysicsSpace;
import java.util.List;
import java.util.Objects;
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
import org.terralane.world.internal.build.BuiltRoad;

/**
 * The ego vehicle in its world: physics, the autopilot and the traffic. The scene and the physics
 * space have a floating origin that follows it, or a camera that has left it; poses are in the
 * world's coordinates.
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

  /** Metres from the origin beyond which the car waits, since floats are too coarse there. */
  private static final double MAX_ORIGIN_DISTANCE = 8000;

  /** Metres below the ground at which the car has fallen off the world. */
  private static final double FALL_DEPTH = 30;

  /** Metres from the ground within which the car stands on it, and by which an edit moves it. */
  private static final double GROUND_CONTACT = 2;

  private static final double LEAST_LIFT = 0.05;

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
      car.place(SpawnPoints.near(world, car.pose()), 0);
    }
  }

  /** Puts the car on the land below a pose, for the player to drive. */
  void bringTo(Pose pose) {
    if (world != null) {
      autopilotOn = false;
      car.place(
          SpawnPoints.standing(world, CameraBounds.onLand(world, pose.position()), pose.forward()),
          0);
    }
  }

  /** Advances the car, with the origin at it. */
  void update(DriverInput.Axes input, float seconds) {
    update(input, seconds, null);
  }

  /** Advances the car, with the origin at a camera that has left it, if there is one. */
  void update(DriverInput.Axes input, float seconds, @Nullable Vec3 camera) {
    World shown = state.getWorld().orElse(null);
    if (shown == null) {
      return;
    }
    if (!shown.equals(world)) {
      switchWorld(shown);
    }
    Vec3 away = car.pose().position().minus(car.origin());
    if (Math.hypot(away.x(), away.z()) < MAX_ORIGIN_DISTANCE) {
      drive(shown, input, seconds);
    }
    follow(camera == null ? car.pose().position() : camera);
    if (view != null) {
      view.place(car.pose());
      for (int wheel = 0; wheel < 4; wheel++) {
        view.placeWheel(wheel, car.wheel(wheel));
      }
    }
  }

  private void drive(World shown, DriverInput.Axes input, float seconds) {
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
    if (arrived || hasFallen(shown, car.pose().position())) {
      reset();
    }
  }

  private static boolean hasFallen(World world, Vec3 at) {
    BuiltRoad road = world.builtRoad();
    double land = world.heights().heightAt(at.x(), at.z());
    return at.y() < land - FALL_DEPTH
        && (road == null || at.y() < road.surface().floorAt(at.x(), at.z(), land) - FALL_DEPTH);
  }

  /** Keeps the car on land that an edit has raised or lowered under it. */
  private void keepOnGround(World before, World after) {
    Vec3 at = car.pose().position();
    double was = before.heightAt(at.x(), at.z());
    if (Math.abs(at.y() - was) < GROUND_CONTACT
        && Math.abs(after.heightAt(at.x(), at.z()) - was) > LEAST_LIFT) {
      car.place(SpawnPoints.standing(after, at, car.pose().forward()), car.speed());
    }
  }

  /** Comes after a frame's steps, since the world's collision follows its node before the next. */
  private void follow(Vec3 point) {
    Vec3 origin = LocalOrigin.following(car.origin(), point);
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
    if (!landChanged) {
      keepOnGround(Objects.requireNonNull(before), built);
    } else if (road == null) {
      car.place(SpawnPoints.anywhere(built), 0);
    } else {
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
