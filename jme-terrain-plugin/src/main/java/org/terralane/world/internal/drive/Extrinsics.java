package org.terralane.world.internal.drive;

import java.util.function.UnaryOperator;
import org.terralane.grid.Vec3;
import org.terralane.world.Mount;
import org.terralane.world.Pose;

/** Inverts the camera extrinsics of a {@link Mount}. */
public final class Extrinsics {
  private Extrinsics() {}

  /** Returns the pose of the vehicle that has a camera at a pose. */
  public static Pose vehiclePose(Mount mount, Pose camera) {
    Pose alone =
        mount.on(new Pose(new Vec3(0, 0, 0), new Vec3(1, 0, 0), Vec3.UP, new Vec3(0, 0, 1)));
    UnaryOperator<Vec3> place = point -> camera.toWorld(alone.toCamera(point));
    Vec3 origin = place.apply(new Vec3(0, 0, 0));
    return new Pose(
        origin,
        place.apply(new Vec3(1, 0, 0)).minus(origin),
        place.apply(Vec3.UP).minus(origin),
        place.apply(new Vec3(0, 0, 1)).minus(origin));
  }
}
