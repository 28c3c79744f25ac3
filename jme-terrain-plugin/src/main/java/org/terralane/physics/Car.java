package org.terralane.physics;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.objects.PhysicsVehicle;
import com.jme3.bullet.objects.VehicleWheel;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.physics.internal.collision.CarShape;
import org.terralane.prop.internal.Hatchback;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.internal.geometry.LocalOrigin;
import org.terralane.world.Pose;

/** A {@link Hatchback} as a Minie raycast vehicle. It belongs to the thread of its space. */
public final class Car {
  /** The maximum steering angle, in radians. */
  public static final double LOCK = 0.62;

  /** Seconds in one step of the simulation, at most. */
  public static final float STEP = 1 / 120f;

  private static final float MASS = 1250;

  /**
   * Metres from the road up to the center of mass, and from there down to a hub whose spring is
   * slack.
   */
  private static final float CENTER_OF_MASS_HEIGHT = 0.5f;

  private static final float SPRING_LENGTH = 0.3f;

  /** Bullet's stiffness is for each kilogram. This one gives a natural frequency of 1.5 Hz. */
  private static final float STIFFNESS = 23;

  private static final float SAG = 9.81f / (4 * STIFFNESS);
  private static final float FRICTION_SLIP = 1.25f;

  /** The engine's greatest force in newtons, its power in watts, and the brakes' force. */
  private static final double MAX_ENGINE_FORCE = 5200;

  private static final double POWER = 85_000;
  private static final double MAX_BRAKE_FORCE = 11_000;

  /** Newtons of aerodynamic drag at a metre a second, and of rolling resistance. */
  private static final double DRAG = 0.42;

  private static final double ROLLING_RESISTANCE = 160;

  private final PhysicsVehicle vehicle;
  private Vec3 origin = LocalOrigin.ZERO;

  /** Radians that the wheels have turned. */
  private double wheelAngle;

  /** Adds a car to a space, at its origin. */
  public Car(PhysicsSpace space) {
    vehicle = new PhysicsVehicle(CarShape.hull(CENTER_OF_MASS_HEIGHT), MASS);
    vehicle.setSuspensionStiffness(STIFFNESS);
    // Damping ratios: fractions of critical damping.
    vehicle.setSuspensionCompression(0.3f * 2 * FastMath.sqrt(STIFFNESS));
    vehicle.setSuspensionDamping(0.4f * 2 * FastMath.sqrt(STIFFNESS));
    vehicle.setMaxSuspensionForce(30 * MASS);
    vehicle.setFrictionSlip(FRICTION_SLIP);
    vehicle.setFriction(0.15f);
    vehicle.setEnableSleep(false);
    for (int i = 0; i < 4; i++) {
      vehicle
          .addWheel(
              Vectors.toEngine(Hatchback.hub(i))
                  .addLocal(0, SPRING_LENGTH - SAG - CENTER_OF_MASS_HEIGHT, 0),
              new Vector3f(0, -1, 0),
              new Vector3f(-1, 0, 0),
              SPRING_LENGTH,
              (float) Hatchback.WHEEL_RADIUS,
              i < 2)
          .setRollInfluence(0.6f);
    }
    space.addCollisionObject(vehicle);
  }

  /** Returns Minie's vehicle. */
  public PhysicsVehicle vehicle() {
    return vehicle;
  }

  /**
   * Sets the floating origin, and shifts the vehicle so that it keeps its place in the world and
   * its motion. {@link #place} and {@link #pose} stay in the world's coordinates. Call it between
   * steps of the space.
   *
   * @param origin the point of the world that lies at the space's origin; by default (0, 0, 0)
   */
  public void setOrigin(Vec3 origin) {
    Vec3 inWorld = Vectors.fromEngine(vehicle.getPhysicsLocation(null)).plus(this.origin);
    vehicle.setPhysicsLocation(Vectors.toEngine(inWorld.minus(origin)));
    this.origin = origin;
  }

  /** Returns the point of the world that lies at the space's origin. */
  public Vec3 origin() {
    return origin;
  }

  /** Puts it on the ground at a pose, rolling at some metres a second. */
  public void place(Pose pose, double speed) {
    vehicle.setPhysicsLocation(
        Vectors.toEngine(pose.toWorld(new Vec3(0, -CENTER_OF_MASS_HEIGHT, 0)).minus(origin)));
    vehicle.setPhysicsRotation(Vectors.rotationOf(pose));
    vehicle.setLinearVelocity(Vectors.toEngine(pose.forward().times(speed)));
    vehicle.setAngularVelocity(Vector3f.ZERO);
    vehicle.resetSuspension();
  }

  /**
   * Applies the controls. Call it before each step of the space, as from a {@code
   * PhysicsTickListener}.
   *
   * @param seconds the length of that step, and not of the game's frame
   */
  public void drive(Controls controls, float seconds) {
    double speed = speed();
    double engineForce =
        ScalarMath.clamp(controls.throttle(), -1, 1)
            * Math.min(MAX_ENGINE_FORCE, POWER / Math.max(1, Math.abs(speed)));
    double resistance =
        DRAG * speed * Math.abs(speed) + ROLLING_RESISTANCE * ScalarMath.clamp(speed, -1, 1);
    // Bullet starts a wheel's roll from memory that it never set, and lets that angle reach the
    // grip.
    for (int i = 0; i < 4; i++) {
      vehicle.getWheel(i).setRotationAngle(0);
    }
    wheelAngle = (wheelAngle + speed * seconds / Hatchback.WHEEL_RADIUS) % (2 * Math.PI);
    vehicle.steer((float) -ScalarMath.clamp(controls.steering(), -LOCK, LOCK));
    // Bullet brakes by an impulse, and only a wheel that is not driven.
    vehicle.accelerate(controls.brake() > 0 ? 0 : (float) engineForce / 4);
    vehicle.brake((float) (controls.brake() * MAX_BRAKE_FORCE / 4 * seconds));
    vehicle.applyCentralForce(Vectors.toEngine(pose().forward().times(-resistance)));
  }

  /** Returns the body's pose, at the point that is on the road when it stands still. */
  public Pose pose() {
    Pose center =
        Vectors.poseOf(vehicle.getPhysicsLocation(null), vehicle.getPhysicsRotation(null));
    return new Pose(
        center.toWorld(new Vec3(0, CENTER_OF_MASS_HEIGHT, 0)).plus(origin),
        center.right(),
        center.down(),
        center.forward());
  }

  /** Returns metres a second forward. */
  public double speed() {
    return Vectors.fromEngine(vehicle.getLinearVelocity(null)).dot(pose().forward());
  }

  /** Returns a wheel's transform relative to the body. */
  public Transform wheel(int index) {
    VehicleWheel wheel = vehicle.getWheel(index);
    return new Transform(
        Vectors.toEngine(Hatchback.hub(index))
            .addLocal(0, SPRING_LENGTH - SAG - wheel.getSuspensionLength(), 0),
        new Quaternion().fromAngles((float) wheelAngle, wheel.getSteerAngle(), 0));
  }
}
