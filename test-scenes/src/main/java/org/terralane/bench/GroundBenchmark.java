package org.terralane.bench;

import com.jme3.material.Material;
import com.jme3.math.Transform;
import com.jme3.renderer.Camera;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL11;
import org.terralane.grid.Vec3;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.render.internal.WorldView;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.work.Job;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/**
 * Draws one bare terrain with our fast shader and with the engine's, from the same cameras into the
 * same buffer.
 */
final class GroundBenchmark {
  private static final int FRAMES = 21;

  private GroundBenchmark() {}

  static void run() {
    Job job = Job.inline();
    World world =
        new WorldBuilder()
            .build(
                WorldSpec.preset(
                    "alpine", "terrain.size=513", "vegetation=none", "camera.quality=fast"),
                job);
    try (HeadlessRenderer renderer = HeadlessRenderer.open()) {
      WorldView view = new WorldView(world, renderer.assets(), job);
      Node scene = view.ground();
      ViewPort viewPort =
          JmeBaseline.viewPort(
              scene, Vectors.toEngine(world.spec().sky().towardSun()), view.farPlane());
      Camera camera = viewPort.getCamera();
      view.setLodCamera(camera);
      Material ours = view.terrain().getMaterial();
      Material baseline = JmeBaseline.terrainLighting(renderer.assets());
      for (double height : new double[] {2, 50, 600}) {
        Vec3 eye = new Vec3(-1200, world.heightAt(-1200, -300) + height, -300);
        Vectors.place(
            camera,
            Pose.looking(eye, new Vec3(1, -0.05 - height / 2000, 0), Vec3.UP),
            Transform.IDENTITY);
        scene.updateLogicalState(0);
        double[] times =
            Stream.of(ours, baseline)
                .mapToDouble(
                    material -> {
                      view.terrain().setMaterial(material);
                      scene.updateGeometricState();
                      return Report.time(
                          FRAMES,
                          () -> {
                            renderer.renderManager().renderViewPort(viewPort, 0);
                            GL11.glFinish();
                          });
                    })
                .toArray();
        Report.compare(
            "Fast ground, 720p, from " + (int) height + " m",
            times[0],
            "TerrainLighting, 4 layers",
            times[1]);
      }
    }
  }
}
