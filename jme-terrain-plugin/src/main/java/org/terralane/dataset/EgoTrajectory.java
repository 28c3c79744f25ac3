package org.terralane.dataset;

import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.physics.internal.EgoSimulation;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.EgoPath;
import org.terralane.world.internal.drive.FrameSettings;

/** The ego vehicle's pose at each frame of a capture. Frames are asked for in rising order. */
final class EgoTrajectory implements AutoCloseable {
  private final EgoPath path;
  private final @Nullable EgoSimulation simulation;

  /** The ego vehicle's pose at one frame, and the metres that it has come along the road. */
  record State(Pose vehicle, double metres) {}

  EgoTrajectory(World world) {
    path = new EgoPath(world);
    try {
      simulation =
          world.spec().drive().car() && world.builtRoad() != null ? new EgoSimulation(world) : null;
    } catch (NoClassDefFoundError e) {
      throw new BadInputException("drive.car needs Minie on the class path");
    }
  }

  State at(int frame) {
    if (simulation != null) {
      simulation.advanceTo(frame);
      return new State(simulation.car().pose(), simulation.metres());
    }
    WorldSpec spec = path.world().spec();
    double metres = frame * spec.drive().spacing();
    return new State(path.egoPoseAt(metres, FrameSettings.of(spec, frame).offset()), metres);
  }

  @Override
  public void close() {
    if (simulation != null) {
      simulation.close();
    }
  }
}
