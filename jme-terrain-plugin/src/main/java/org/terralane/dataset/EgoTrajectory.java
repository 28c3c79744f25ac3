package org.terralane.dataset;

import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.physics.internal.EgoSimulation;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.EgoPath;
import org.terralane.world.internal.drive.FrameSettings;

/** Where a capture's vehicle is at each frame. Frames are asked for in rising order. */
final class EgoTrajectory implements AutoCloseable {
  private final EgoPath drive;
  private final @Nullable EgoSimulation ride;

  /** The vehicle at one frame, and the metres that it has come along the road. */
  record Stop(Pose vehicle, double metres) {}

  EgoTrajectory(World world) {
    drive = new EgoPath(world);
    try {
      ride =
          world.spec().drive().car() && world.roadway() != null ? new EgoSimulation(world) : null;
    } catch (NoClassDefFoundError e) {
      throw new BadInputException("drive.car needs Minie on the class path");
    }
  }

  Stop at(int frame) {
    if (ride != null) {
      ride.advanceTo(frame);
      return new Stop(ride.car().pose(), ride.metres());
    }
    WorldSpec spec = drive.world().spec();
    double metres = frame * spec.drive().spacing();
    return new Stop(drive.vehicleAt(metres, FrameSettings.of(spec, frame).offset()), metres);
  }

  @Override
  public void close() {
    if (ride != null) {
      ride.close();
    }
  }
}
