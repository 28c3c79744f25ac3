package org.terralane.sensor.internal.pipeline;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Pixels;
import org.terralane.world.CameraSpec;
import org.terralane.world.Lens;
import org.terralane.world.Optics;
import org.terralane.world.Pose;

/**
 * Resolves the supersampled target to a camera's pixels: lens distortion, anti-aliasing, shadows
 * and the {@link Optics}.
 */
final class PostProcessor {
  private final CameraSpec spec;
  private final Camera screen;
  private final ScreenPass resolve;
  private final ScreenPass horizontalBlur;
  private final ScreenPass verticalBlur;
  private final Texture2D colorTexture;
  private final FrameBuffer colorBuffer;
  private final FrameBuffer groundTruthBuffer;
  private final Image.Format groundTruthFormat;
  private @Nullable ByteBuffer readbackBuffer;

  /** The light that the cosine-fourth law of vignetting loses in the farthest corner. */
  private final double cornerLoss;

  PostProcessor(
      CameraSpec spec,
      Lens targetLens,
      Texture2D targetGroundTruth,
      RenderTargets targets,
      AssetManager assets) {
    this.spec = spec;
    Lens lens = spec.lens();
    int width = lens.width();
    int height = lens.height();
    screen = new Camera(width, height);
    groundTruthFormat = targetGroundTruth.getImage().getFormat();

    colorTexture = targets.bilinearTexture(width, height, Image.Format.RGBA8);
    Texture2D groundTruth = targets.nearestTexture(width, height, groundTruthFormat);
    Texture2D unblurred = targets.nearestTexture(width, height, Image.Format.RGBA16F);
    Texture2D halfBlurred = targets.nearestTexture(width, height, Image.Format.RGBA16F);
    colorBuffer = targets.frameBuffer(colorTexture);
    groundTruthBuffer = targets.frameBuffer(groundTruth);

    resolve =
        new ScreenPass(
            "Resolve",
            targets.frameBuffer(isBlurred() ? unblurred : colorTexture, groundTruth),
            assets);
    resolve.material().setTexture("GroundTruth", targetGroundTruth);
    resolve.material().setVector4("Intrinsics", SensorRenderer.windowIntrinsics(targetLens));
    resolve.material().setBoolean("Supersampled", isSupersampled(spec));
    resolve.material().setBoolean("Blurred", isBlurred());
    if (!lens.distortion().isNone()) {
      Texture2D distortionMap = targets.nearestTexture(width, height, Image.Format.RG32F);
      distortionMap.getImage().setData(distortionMap(lens, targetLens));
      resolve.material().setTexture("DistortionMap", distortionMap);
    }
    horizontalBlur = blurPass(unblurred, targets.frameBuffer(halfBlurred), assets);
    verticalBlur = blurPass(halfBlurred, colorBuffer, assets);
    verticalBlur.material().setBoolean("Vertical", true);
    double lengthSquared =
        IntStream.range(0, 4)
            .mapToObj(i -> lens.ray(i % 2 == 0 ? 0 : width - 1, i < 2 ? 0 : height - 1))
            .mapToDouble(ray -> ray.dot(ray))
            .max()
            .orElseThrow();
    cornerLoss = 1 - 1 / (lengthSquared * lengthSquared);
  }

  /**
   * Tells whether a camera is supersampled 2x2. A distorted one needs that for its ground truth.
   */
  static boolean isSupersampled(CameraSpec spec) {
    return spec.quality() == CameraSpec.Quality.HIGH || !spec.distortion().isNone();
  }

  private boolean isBlurred() {
    return spec.optics().blur() > 0;
  }

  private ScreenPass blurPass(Texture2D source, FrameBuffer into, AssetManager assets) {
    ScreenPass pass = new ScreenPass("Blur", into, assets);
    pass.material().setTexture("SceneColor", source);
    // Its square must not underflow in a float.
    pass.material().setFloat("Sigma", (float) Math.max(spec.optics().blur(), 0.01));
    return pass;
  }

  /**
   * Returns the distortion map: the position in the supersampled target of each pixel's center,
   * both from the bottom row up.
   */
  private static ByteBuffer distortionMap(Lens lens, Lens targetLens) {
    ByteBuffer positions =
        BufferUtils.createByteBuffer(2 * Float.BYTES * lens.width() * lens.height());
    for (int y = lens.height() - 1; y >= 0; y--) {
      for (int x = 0; x < lens.width(); x++) {
        Lens.Spot spot = targetLens.project(lens.ray(x, y)).orElseThrow();
        positions
            .putFloat((float) (spot.x() + 0.5))
            .putFloat((float) (targetLens.height() - 0.5 - spot.y()));
      }
    }
    return positions.flip();
  }

  /** Returns the material that takes the scene color, the lighting uniforms and the shadow maps. */
  Material material() {
    return resolve.material();
  }

  /**
   * Runs the resolve and blur passes.
   *
   * @param exposure stops, in place of the camera's own
   * @param seed that of this frame's noise
   */
  void process(double exposure, long seed, RenderManager renderManager) {
    Optics optics = spec.optics();
    resolve
        .material()
        .setVector3(
            "ScaleGainVignetting",
            new Vector3f(
                isSupersampled(spec) ? 2 : 1,
                (float) StrictMath.pow(2, exposure),
                (float) (optics.vignetting() / cornerLoss)));
    if (optics.shotNoise() > 0 || optics.readNoise() > 0) {
      // A float holds 24 bits exactly.
      (isBlurred() ? verticalBlur : resolve)
          .material()
          .setVector4(
              "Noise",
              new Vector4f(
                  (float) optics.shotNoise(),
                  (float) optics.readNoise(),
                  (float) (seed & 0xFFFFFF),
                  (float) (seed >>> 40)));
    }
    for (ScreenPass pass :
        isBlurred() ? List.of(resolve, horizontalBlur, verticalBlur) : List.of(resolve)) {
      pass.draw(screen, renderManager);
    }
  }

  Texture2D picture() {
    return colorTexture;
  }

  /** Reads the pixels back. */
  Readback read(Renderer renderer, Pose pose, InstanceIdTable idTable) {
    ByteBuffer scratch =
        Objects.requireNonNullElseGet(
            readbackBuffer,
            () ->
                ByteBuffer.allocateDirect(
                        spec.width()
                            * spec.height()
                            * groundTruthFormat.getBitsPerPixel()
                            / Byte.SIZE)
                    .order(ByteOrder.nativeOrder()));
    readbackBuffer = scratch;
    renderer.readFrameBufferWithFormat(colorBuffer, scratch.clear(), Image.Format.RGBA8);
    Pixels rgb = new Pixels(spec.width(), spec.height(), 3);
    byte[] out = rgb.data();
    byte[] line = new byte[4 * spec.width()];
    for (int row = 0; row < spec.height(); row++) {
      scratch.get((spec.height() - 1 - row) * line.length, line);
      for (int x = 0; x < spec.width(); x++) {
        int at = 3 * (row * spec.width() + x);
        out[at] = line[4 * x];
        out[at + 1] = line[4 * x + 1];
        out[at + 2] = line[4 * x + 2];
      }
    }
    renderer.readFrameBufferWithFormat(groundTruthBuffer, scratch.clear(), groundTruthFormat);
    return Readback.of(spec, pose, rgb, scratch.asFloatBuffer(), idTable);
  }

  void release(Renderer renderer) {
    List.of(resolve, horizontalBlur, verticalBlur).forEach(pass -> pass.release(renderer));
  }
}
