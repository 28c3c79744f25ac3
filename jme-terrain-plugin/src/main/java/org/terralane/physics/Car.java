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
import org.terralane.world.Pose;

/** A {@link Hatchback} as a Minie vehicle. It belongs to the thread of its space. */
public final class Car {
  /** The most radians that the front wheels turn. */
  public static final double LOCK = 0.62;

  /** Seconds in one step of the simulation, at most. */
  public static final float STEP = 1 / 120f;

  private static final float MASS = 1250;

  /**
   * Metres from the road up to the center of mass, and from there down to a hub whose spring is
   * slack.
   */
  private static final float CENTER = 0.5f;

  private static final float SPRING_LENGTH = 0.3f;

  /** Bullet's stiffness is for each kilogram. This one bounces 1.5 times a second. */
  private static final float STIFFNESS = 23;

  private static final float SAG = 9.81f / (4 * STIFFNESS);
  private static final float GRIP = 1.25f;

  /** Newtons that the engine pulls with at most, its watts, and the newtons of the brakes. */
  private static final double PULL = 5200;

  private static final double POWER = 85_000;
  private static final double BRAKES = 11_000;

  /** Newtons of drag at a metre a second, and of rolling. */
  private static final double DRAG = 0.42;

  private static final double ROLLING = 160;

  private final PhysicsVehicle vehicle;

  /** Radians that the wheels have turned. */
  private double rolled;

  /** Adds a car to a space, at its origin. */
  public Car(PhysicsSpace space) {
    vehicle = new PhysicsVehicle(CarShape.hull(CENTER), MASS);
    vehicle.setSuspensionStiffness(STIFFNESS);
    // Shares of critical damping.
    vehicle.setSuspensionCompression(0.3f * 2 * FastMath.sqrt(STIFFNESS));
    vehicle.setSuspensionDamping(0.4f * 2 * FastMath.sqrt(STIFFNESS));
    vehicle.setMaxSuspensionForce(30 * MASS);
    vehicle.setFrictionSlip(GRIP);
    vehicle.setFriction(0.15f);
    vehicle.setEnableSleep(false);
    for (int i = 0; i < 4; i++) {
      vehicle
          .addWheel(
              Vectors.toEngine(Hatchback.hub(i)).addLocal(0, SPRING_LENGTH - SAG - CENTER, 0),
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

  /** Puts it on the ground at a pose, rolling at some metres a second. */
  public void place(Pose pose, double speed) {
    vehicle.setPhysicsLocation(Vectors.toEngine(pose.toWorld(new Vec3(0, -CENTER, 0))));
    vehicle.setPhysicsRotation(Vectors.turnOf(pose));
    vehicle.setLinearVelocity(Vectors.toEngine(pose.forward().times(speed)));
    vehicle.setAngularVelocity(Vector3f.ZERO);
    vehicle.resetSuspension();
  }

  /**
   * Works the controls. Call it before each step of the space, as from a {@code
   * PhysicsTickListener}.
   *
   * @param seconds the length of that step, and not of the game's frame
   */
  public void drive(Controls controls, float seconds) {
    double speed = speed();
    double pull =
        ScalarMath.clamp(controls.throttle(), -1, 1)
            * Math.min(PULL, POWER / Math.max(1, Math.abs(speed)));
    double against = DRAG * speed * Math.abs(speed) + ROLLING * ScalarMath.clamp(speed, -1, 1);
    // Bullet starts a wheel's roll from memory that it never set, and lets that angle reach the
    // grip.
    for (int i = 0; i < 4; i++) {
      vehicle.getWheel(i).setRotationAngle(0);
    }
    rolled = (rolled + speed * seconds / Hatchback.WHEEL_RADIUS) % (2 * Math.PI);
    vehicle.steer((float) -ScalarMath.clamp(controls.steering(), -LOCK, LOCK));
    // Bullet brakes by an impulse, and only a wheel that is not driven.
    vehicle.accelerate(controls.brake() > 0 ? 0 : (float) pull / 4);
    vehicle.brake((float) (controls.brake() * BRAKES / 4 * seconds));
    vehicle.applyCentralForce(Vectors.toEngine(pose().forward().times(-against)));
  }

  /** Returns the body's pose, at the point that is on the road when it stands still. */
  public Pose pose() {
    Pose center =
        Vectors.poseOf(vehicle.getPhysicsLocation(null), vehicle.getPhysicsRotation(null));
    return new Pose(
        center.toWorld(new Vec3(0, CENTER, 0)), center.right(), center.down(), center.forward());
  }

  /** Returns metres a second forward. */
  public double speed() {
    return Vectors.fromEngine(vehicle.getLinearVelocity(null)).dot(pose().forward());
  }

  /** Returns where a wheel is on the body, and how it is turned. */
  public Transform wheel(int number) {
    VehicleWheel wheel = vehicle.getWheel(number);
    return new Transform(
        Vectors.toEngine(Hatchback.hub(number))
            .addLocal(0, SPRING_LENGTH - SAG - wheel.getSuspensionLength(), 0),
        new Quaternion().fromAngles((float) rolled, wheel.getSteerAngle(), 0));
  }
}
