package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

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

/** A world and an offscreen camera, with real OpenGL. */
final class RenderFixture implements AutoCloseable {
  private static final WorldBuilder BUILDER = new WorldBuilder();

  final World world;
  final WorldView view;
  final Workers workers = new Workers();
  final HeadlessRenderer renderer = HeadlessRenderer.open();
  final WorldCamera camera;

  RenderFixture(WorldSpec spec) {
    world = BUILDER.build(spec, workers.newJob());
    view = new WorldView(world, renderer.assets(), workers.newJob());
    camera = new WorldCamera(view, renderer.renderManager(), renderer.assets(), workers);
  }

  /** Shows a scene that differs only in its sky or exposure, and keeps shaders and decals. */
  void relight(WorldSpec spec) {
    World changed = BUILDER.build(spec, workers.newJob());
    assertThat(WorldView.canReuse(world, changed)).as("only the light differs").isTrue();
    view.reuseFor(changed);
  }

  Road road() {
    return world.builtRoad().road();
  }

  Frame capture(Pose pose) {
    return camera.capture(pose);
  }

  /** Looks straight down on a place, with the road running up the picture. */
  Frame captureFromAbove(double station, double offset, double metres) {
    Road.Stance stance = road().stance(station, offset);
    return capture(
        Pose.looking(
            stance.position().plus(Vec3.UP.times(metres)), Vec3.UP.times(-1), stance.forward()));
  }

  /** Returns the world position of a pixel, from its depth. */
  static Vec3 unproject(Frame frame, int x, int y) {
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
