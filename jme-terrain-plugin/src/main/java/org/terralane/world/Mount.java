package org.terralane.world;

import org.terralane.check.internal.Require;
import org.terralane.grid.Vec3;

/**
 * Where a camera sits on what carries it. It turns by yaw, then pitch, then roll.
 *
 * @param height metres up, -100..1000; on a drive, from the road
 * @param right metres to the right, -100..100
 * @param ahead metres forward, -100..100
 * @param pitch degrees upward, -90..90
 * @param yaw degrees to the right, -360..360
 * @param roll degrees clockwise as seen from behind, -360..360
 */
public record Mount(
    double height, double right, double ahead, double pitch, double yaw, double roll) {
  /** Behind a car's windscreen. */
  public static final Mount DEFAULT = new Mount(1.4, 0, 0, -3, 0, 0);

  /** At the carrier's origin, looking straight ahead. */
  public static final Mount NONE = new Mount(0, 0, 0, 0, 0, 0);

  /** Checks the ranges. */
  public Mount {
    Require.range("height", height, -100, 1000);
    Require.range("right", right, -100, 100);
    Require.range("ahead", ahead, -100, 100);
    Require.range("pitch", pitch, -90, 90);
    Require.range("yaw", yaw, -360, 360);
    Require.range("roll", roll, -360, 360);
  }

  /** Returns the camera's pose on a carrier. */
  public Pose on(Pose carrier) {
    Vec3 heading = turn(carrier.forward(), carrier.right(), yaw);
    Vec3 side = turn(carrier.right(), carrier.forward(), -yaw);
    Vec3 down = turn(carrier.down(), heading, pitch);
    return new Pose(
        carrier.toWorld(new Vec3(right, -height, ahead)),
        turn(side, down, roll),
        turn(down, side, -roll),
        turn(heading, carrier.down(), -pitch));
  }

  private static Vec3 turn(Vec3 axis, Vec3 toward, double degrees) {
    double angle = Math.toRadians(degrees);
    return axis.times(StrictMath.cos(angle)).plus(toward.times(StrictMath.sin(angle)));
  }
}
