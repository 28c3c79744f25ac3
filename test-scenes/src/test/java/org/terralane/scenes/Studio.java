package org.terralane.scenes;

import org.terralane.grid.Vec3;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.render.internal.WorldView;
import org.terralane.road.Road;
import org.terralane.sensor.Frame;
import org.terralane.sensor.internal.WorldCamera;
import org.terralane.work.Workers;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/** A world and a camera on it, with real OpenGL. */
final class Studio implements AutoCloseable {
  private static final WorldBuilder BUILDER = new WorldBuilder();

  final World world;
  final WorldView view;
  final Workers workers = new Workers();
  final HeadlessRenderer renderer = HeadlessRenderer.open();
  final WorldCamera camera;

  Studio(WorldSpec spec) {
    world = BUILDER.build(spec, workers.newJob());
    view = new WorldView(world, renderer.assets(), workers.newJob());
    camera = new WorldCamera(view, renderer.renderManager(), renderer.assets(), workers);
  }

  Road road() {
    return world.builtRoad().road();
  }

  Frame shoot(Pose pose) {
    return camera.capture(pose);
  }

  /** Looks straight down on a place, with the road running up the picture. */
  Frame above(double station, double offset, double metres) {
    Road.Stance stance = road().stance(station, offset);
    return shoot(
        Pose.looking(
            stance.position().plus(Vec3.UP.times(metres)), Vec3.UP.times(-1), stance.forward()));
  }

  /** Returns the point that a pixel shows. */
  static Vec3 seen(Frame frame, int x, int y) {
    return frame
        .pose()
        .toWorld(frame.lens().ray(x, y).times(frame.depth()[y * frame.lens().width() + x]));
  }

  @Override
  public void close() {
    camera.close();
    renderer.close();
    workers.close();
  }
}
