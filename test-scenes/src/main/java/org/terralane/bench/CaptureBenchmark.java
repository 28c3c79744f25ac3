package org.terralane.bench;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import com.jme3.util.Screenshots;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.terralane.dataset.Capture;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.world.WorldSpec;

/**
 * Captures {@code satory} to disk, and beside it the engine's bare terrain with a flat pass for its
 * labels.
 */
final class CaptureBenchmark {
  /** Frames that are not timed, and those that are. */
  private static final int WARM_UPS = 15;

  private static final int FRAMES = 100;

  /** Metres between the baseline's frames, as between ours. */
  private static final int SPACING = 2;

  private CaptureBenchmark() {}

  static void run(Path scratch) throws IOException {
    String baseline = "stock terrain, 2 passes, 2 PNGs";
    double baselineTime = baselineFrameTime(scratch);
    Report.compare(
        "Capture of satory, 720p, fast",
        terralaneFrameTime(scratch, "camera.quality=fast"),
        baseline,
        baselineTime,
        1.5);
    Report.compare(
        "Capture of satory, 720p, high",
        terralaneFrameTime(scratch, "camera.quality=high"),
        baseline,
        baselineTime,
        1 / 3.0);
    Report.compare(
        "  fast, with no plants",
        terralaneFrameTime(scratch, "camera.quality=fast", "vegetation=none"),
        baseline,
        baselineTime);
    Report.compare(
        "  high, with no plants",
        terralaneFrameTime(scratch, "camera.quality=high", "vegetation=none"),
        baseline,
        baselineTime);
  }

  private static double terralaneFrameTime(Path scratch, String... overrides) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "dataset");
    long[] times = new long[WARM_UPS + FRAMES + 1];
    new Capture(WorldSpec.preset("satory", overrides), folder, WARM_UPS + FRAMES)
        .run(progress -> {}, (done, all) -> times[done] = System.nanoTime());
    int first =
        IntStream.range(WARM_UPS, times.length)
            .filter(done -> times[done] != 0)
            .findFirst()
            .orElseThrow();
    Benchmarks.delete(folder);
    return (times[times.length - 1] - times[first]) / 1e6 / (times.length - 1 - first);
  }

  private static double baselineFrameTime(Path scratch) throws IOException {
    try (HeadlessRenderer headless = HeadlessRenderer.open()) {
      Report.line("Rendering with %s", headless.name());
      TerrainQuad terrain = JmeBaseline.terrain(513);
      terrain.setLocalScale(4, 60, 4);
      terrain.setMaterial(JmeBaseline.terrainLighting(headless.assets()));
      Material flat = new Material(headless.assets(), "Common/MatDefs/Misc/Unshaded.j3md");
      ViewPort viewPort =
          JmeBaseline.viewPort(terrain, new Vector3f(1, 1, 1).normalizeLocal(), 4000);
      RenderManager manager = headless.renderManager();
      terrain.updateLogicalState(0);
      terrain.updateGeometricState();
      ByteBuffer pixels = BufferUtils.createByteBuffer(4 * JmeBaseline.WIDTH * JmeBaseline.HEIGHT);
      BufferedImage image =
          new BufferedImage(JmeBaseline.WIDTH, JmeBaseline.HEIGHT, BufferedImage.TYPE_4BYTE_ABGR);
      long start = 0;
      for (int frame = -WARM_UPS; frame < FRAMES; frame++) {
        start = frame == 0 ? System.nanoTime() : start;
        float x = SPACING * frame;
        viewPort
            .getCamera()
            .setLocation(new Vector3f(x, terrain.getHeight(new Vector2f(x, 0)) + 2, 0));
        viewPort.getCamera().lookAtDirection(new Vector3f(1, -0.07f, 0), Vector3f.UNIT_Y);
        for (String pass : List.of("image", "labels")) {
          manager.setForcedMaterial(pass.equals("labels") ? flat : null);
          manager.renderViewPort(viewPort, 0);
          manager
              .getRenderer()
              .readFrameBufferWithFormat(
                  viewPort.getOutputFrameBuffer(), pixels.clear(), Image.Format.BGRA8);
          Screenshots.convertScreenShot(pixels, image);
          ImageIO.write(image, "png", scratch.resolve(pass + frame + ".png").toFile());
        }
      }
      return Report.millisecondsSince(start) / FRAMES;
    }
  }
}
