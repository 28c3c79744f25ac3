package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.asset.plugins.FileLocator;
import com.jme3.collision.CollisionResults;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.Ray;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terralane.grid.Vec3;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.render.internal.WorldView;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.world.Pose;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.EgoPath;

class SavedWorldTest {
  private static final int WIDTH = 320;
  private static final int HEIGHT = 180;

  @Test
  void aWorldComesBackFromAJ3oWithItsLookAndCanBePicked(@TempDir Path folder) throws IOException {
    try (RenderFixture fixture =
        new RenderFixture(
            WorldSpec.load(Cli.HILLS, "road.roadside=true", "water=5", "camera.quality=fast"))) {
      Pose pose = new EgoPath(fixture.world).poseAt(40);
      fixture.capture(pose);
      Node scene = fixture.view.ground().getParent();
      byte[] before = draw(fixture.renderer, scene, pose);
      BinaryExporter.getInstance().save(scene, folder.resolve("world.j3o").toFile());
      assertThat(draw(fixture.renderer, scene, pose))
          .as("saving changes nothing")
          .isEqualTo(before);

      fixture.renderer.assets().registerLocator(folder.toString(), FileLocator.class);
      Spatial loaded = fixture.renderer.assets().loadModel("world.j3o");
      Vec3 shift = new Vec3(64, 8, -32);
      loaded.move(Vectors.toEngine(shift));
      byte[] after =
          draw(
              fixture.renderer,
              loaded,
              Pose.looking(pose.position().plus(shift), pose.forward(), pose.down().times(-1)));

      assertThat(meanDifference(before, after)).isLessThan(0.2);
      for (Vec3 spot :
          List.of(fixture.road().point(100, 1), new Vec3(-201.3, 0, 77.7), new Vec3(0, 0, 0))) {
        assertThat(heightOf(loaded, spot.plus(shift)))
            .isCloseTo(fixture.world.heightAt(spot.x(), spot.z()) + shift.y(), within(0.005));
      }
    }
  }

  /** Returns the height at which a ray from above meets the ground or the road. */
  static double heightOf(Spatial scene, Vec3 spot) {
    CollisionResults hits = new CollisionResults();
    scene.collideWith(
        new Ray(new Vector3f((float) spot.x(), 500, (float) spot.z()), new Vector3f(0, -1, 0)),
        hits);
    return StreamSupport.stream(hits.spliterator(), false)
        .filter(hit -> !hit.getGeometry().getName().contains("water"))
        .findFirst()
        .orElseThrow()
        .getContactPoint()
        .y;
  }

  /**
   * Draws a scene as a game would, twice so that its level of detail settles, and returns RGBA from
   * the bottom row up.
   */
  static byte[] draw(HeadlessRenderer renderer, Spatial scene, Pose pose) {
    Camera camera = new Camera(WIDTH, HEIGHT);
    camera.setFrustumPerspective(36, (float) WIDTH / HEIGHT, 0.3f, 5000);
    Vectors.place(camera, pose, Transform.IDENTITY);
    FrameBuffer buffer = new FrameBuffer(WIDTH, HEIGHT, 1);
    buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24));
    buffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.RGBA8));
    ViewPort port = new ViewPort("game", camera);
    port.setOutputFrameBuffer(buffer);
    port.setClearFlags(true, true, false);
    port.attachScene(scene);
    WorldView.in(scene).forEach(view -> view.setLodCamera(camera));
    for (int frame = 0; frame < 2; frame++) {
      scene.updateLogicalState(0);
      scene.updateGeometricState();
      renderer.renderManager().renderViewPort(port, 0);
    }
    ByteBuffer read = BufferUtils.createByteBuffer(4 * WIDTH * HEIGHT);
    renderer.renderManager().getRenderer().readFrameBuffer(buffer, read);
    byte[] pixels = new byte[read.capacity()];
    read.get(0, pixels);
    return pixels;
  }

  static double meanDifference(byte[] before, byte[] after) {
    return IntStream.range(0, before.length)
        .map(i -> Math.abs((before[i] & 0xFF) - (after[i] & 0xFF)))
        .average()
        .orElseThrow();
  }
}
