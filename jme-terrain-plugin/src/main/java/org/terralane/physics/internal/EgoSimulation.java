package org.terralane.physics.internal;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Transform;
import java.util.Objects;
import org.terralane.grid.Vec3;
import org.terralane.physics.Autopilot;
import org.terralane.physics.Car;
import org.terralane.physics.internal.collision.BulletLibrary;
import org.terralane.physics.internal.collision.WorldCollision;
import org.terralane.prop.internal.Hatchback;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.internal.geometry.LocalOrigin;
import org.terralane.world.DriveSpec;
import org.terralane.world.World;
import org.terralane.world.internal.drive.EgoPath;
import org.terralane.world.internal.drive.FrameSettings;

/**
 * The ego vehicle on autopilot in a physics space of its own, with a fixed time step and a floating
 * origin. Its states follow from the world alone, so every shard of a capture finds the same ones.
 * It belongs to the thread that made it.
 */
public final class EgoSimulation implements AutoCloseable {
  private final World world;
  private final PhysicsSpace space = BulletLibrary.newSpace();
  private final WorldCollision collision;
  private final Car car = new Car(space);
  private final Autopilot autopilot;
  private final long steps;
  private final float step;
  private int frame;

  /** Starts at the start of a world's road with all wheels on it, already at speed. */
  public EgoSimulation(World world) {
    this.world = world;
    DriveSpec drive = world.spec().drive();
    collision = new WorldCollision(world);
    autopilot =
        new Autopilot(
            Objects.requireNonNull(world.builtRoad(), "the world has no road").road(),
            drive.speed(),
            0);
    car.setOrigin(LocalOrigin.near(world.road().orElseThrow().point(0, 0)));
    autopilot.place(car, new EgoPath(world).loops() ? 0 : Hatchback.HALF_LENGTH, true);
    double interval = drive.spacing() / drive.speed();
    steps = (long) Math.ceil(interval / Car.STEP - 1e-4);
    step = (float) (interval / Math.max(1, steps));
  }

  /** Drives on to a frame's time. It cannot go back. */
  public void advanceTo(int targetFrame) {
    if (targetFrame < frame) {
      throw new IllegalArgumentException("frame " + targetFrame + " is past");
    }
    for (; frame < targetFrame; frame++) {
      double lateralOffset = FrameSettings.of(world.spec(), frame + 1).offset();
      for (long i = 0; i < Math.max(1, steps); i++) {
        Vec3 origin = LocalOrigin.following(car.origin(), car.pose().position());
        if (!origin.equals(car.origin())) {
          car.setOrigin(origin);
        }
        collision.update(space, new Transform(Vectors.shiftFor(origin)));
        car.drive(autopilot.steer(car, lateralOffset, Double.POSITIVE_INFINITY), step);
        space.update(step, 0);
        autopilot.track(car);
      }
    }
  }

  /** Returns the car. */
  public Car car() {
    return car;
  }

  /** Returns how far along the road it has come, laps included. */
  public double metres() {
    return autopilot.metres();
  }

  @Override
  public void close() {
    space.destroy();
  }
}
