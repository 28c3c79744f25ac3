package org.terralane.world.internal.drive;

import org.terralane.noise.internal.Hash;
import org.terralane.traffic.internal.Traffic;
import org.terralane.world.DriveSpec;
import org.terralane.world.Pose;
import org.terralane.world.World;

/** Binds {@link Traffic} to a world. */
public final class WorldTraffic {
  private WorldTraffic() {}

  /** Returns the traffic of a world, which must have a road. */
  public static Traffic of(World world) {
    DriveSpec drive = world.spec().drive();
    return new Traffic(
        world.road().orElseThrow(),
        drive.speed(),
        drive.traffic(),
        Hash.of(world.spec().seed(), "traffic"));
  }

  /** Returns a car's pose. */
  public static Pose poseOf(Traffic.State spot) {
    return Pose.looking(spot.position(), spot.forward(), spot.up());
  }
}
