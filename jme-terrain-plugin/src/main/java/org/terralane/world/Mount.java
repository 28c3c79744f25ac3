package org.terralane.world;

import org.terralane.grid.Vec3;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * The camera extrinsics: where a camera sits on the ego vehicle or on another carrier. It turns by
 * yaw, then pitch, then roll.
 */
public record Mount(
    @Key(value = "Up; on a drive, from the road.", unit = "m", min = -100, max = 1000)
        @EditorRow(
            value = "Height, m",
            ends = {0.5, 4},
            step = 0.05)
        double height,
    @Key(value = "To the right.", unit = "m", min = -100, max = 100) double right,
    @Key(value = "Forward.", unit = "m", min = -100, max = 100) double ahead,
    @Key(value = "Upward, after yaw.", unit = "°", min = -90, max = 90)
        @EditorRow(
            value = "Pitch, °",
            ends = {-25, 10},
            step = 0.5)
        double pitch,
    @Key(value = "To the right.", unit = "°", min = -360, max = 360) double yaw,
    @Key(value = "Clockwise as seen from behind, after pitch.", unit = "°", min = -360, max = 360)
        double roll) {
  /** Behind a car's windscreen. */
  public static final Mount DEFAULT = new Mount(1.4, 0, 0, -3, 0, 0);

  /** At the carrier's origin, looking straight ahead. */
  public static final Mount NONE = new Mount(0, 0, 0, 0, 0, 0);

  /** Checks the ranges. */
  public Mount {
    Specs.check(Mount.class, height, right, ahead, pitch, yaw, roll);
  }

  /** Returns the camera's pose on a carrier. */
  public Pose on(Pose carrier) {
    Vec3 heading = rotate(carrier.forward(), carrier.right(), yaw);
    Vec3 side = rotate(carrier.right(), carrier.forward(), -yaw);
    Vec3 down = rotate(carrier.down(), heading, pitch);
    return new Pose(
        carrier.toWorld(new Vec3(right, -height, ahead)),
        rotate(side, down, roll),
        rotate(down, side, -roll),
        rotate(heading, carrier.down(), -pitch));
  }

  private static Vec3 rotate(Vec3 axis, Vec3 toward, double degrees) {
    double angle = Math.toRadians(degrees);
    return axis.times(StrictMath.cos(angle)).plus(toward.times(StrictMath.sin(angle)));
  }
}
