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
 * Takes a camera's pixels from its plate: distortion, anti-aliasing, shadows and the {@link
 * Optics}.
 */
final class PostProcessor {
  private final CameraSpec spec;
  private final Camera screen;
  private final ScreenPass resolve;
  private final ScreenPass across;
  private final ScreenPass down;
  private final Texture2D colors;
  private final FrameBuffer picture;
  private final FrameBuffer truth;
  private final Image.Format truthFormat;
  private @Nullable ByteBuffer readBack;

  /** How much of the fourth power of a cosine is lost in the farthest corner. */
  private final double cornerLoss;

  PostProcessor(
      CameraSpec spec,
      Lens plate,
      Texture2D plateTruth,
      RenderTargets buffers,
      AssetManager assets) {
    this.spec = spec;
    Lens lens = spec.lens();
    int width = lens.width();
    int height = lens.height();
    screen = new Camera(width, height);
    truthFormat = plateTruth.getImage().getFormat();

    colors = buffers.smoothImage(width, height, Image.Format.RGBA8);
    Texture2D facts = buffers.image(width, height, truthFormat);
    Texture2D sharp = buffers.image(width, height, Image.Format.RGBA16F);
    Texture2D streaked = buffers.image(width, height, Image.Format.RGBA16F);
    picture = buffers.over(colors);
    truth = buffers.over(facts);

    resolve = new ScreenPass("Resolve", buffers.over(isBlurred() ? sharp : colors, facts), assets);
    resolve.material().setTexture("Truth", plateTruth);
    resolve.material().setVector4("Plate", SensorRenderer.inWindow(plate));
    resolve.material().setBoolean("Smooth", isFine(spec));
    resolve.material().setBoolean("Blurred", isBlurred());
    if (!lens.distortion().isNone()) {
      Texture2D rays = buffers.image(width, height, Image.Format.RG32F);
      rays.getImage().setData(rays(lens, plate));
      resolve.material().setTexture("Rays", rays);
    }
    across = blur(sharp, buffers.over(streaked), assets);
    down = blur(streaked, picture, assets);
    down.material().setBoolean("Down", true);
    double square =
        IntStream.range(0, 4)
            .mapToObj(i -> lens.ray(i % 2 == 0 ? 0 : width - 1, i < 2 ? 0 : height - 1))
            .mapToDouble(ray -> ray.dot(ray))
            .max()
            .orElseThrow();
    cornerLoss = 1 - 1 / (square * square);
  }

  /**
   * Tells whether a camera's plate has two texels to a pixel, each way. A distorted one needs them
   * for its truth.
   */
  static boolean isFine(CameraSpec spec) {
    return spec.quality() == CameraSpec.Quality.HIGH || !spec.distortion().isNone();
  }

  private boolean isBlurred() {
    return spec.optics().blur() > 0;
  }

  private ScreenPass blur(Texture2D light, FrameBuffer into, AssetManager assets) {
    ScreenPass pass = new ScreenPass("Blur", into, assets);
    pass.material().setTexture("Light", light);
    // Its square must not vanish in a float.
    pass.material().setFloat("Deviation", (float) Math.max(spec.optics().blur(), 0.01));
    return pass;
  }

  /** Returns the place on the plate of each pixel's center, both from the bottom row up. */
  private static ByteBuffer rays(Lens lens, Lens plate) {
    ByteBuffer places =
        BufferUtils.createByteBuffer(2 * Float.BYTES * lens.width() * lens.height());
    for (int y = lens.height() - 1; y >= 0; y--) {
      for (int x = 0; x < lens.width(); x++) {
        Lens.Spot spot = plate.project(lens.ray(x, y)).orElseThrow();
        places
            .putFloat((float) (spot.x() + 0.5))
            .putFloat((float) (plate.height() - 0.5 - spot.y()));
      }
    }
    return places.flip();
  }

  /** Returns the material that takes the plate's light, the daylight and the shadow maps. */
  Material material() {
    return resolve.material();
  }

  /**
   * Makes the pixels.
   *
   * @param exposure stops, in place of the camera's own
   * @param seed that of this frame's noise
   */
  void develop(double exposure, long seed, RenderManager renderManager) {
    Optics optics = spec.optics();
    resolve
        .material()
        .setVector3(
            "Lens",
            new Vector3f(
                isFine(spec) ? 2 : 1,
                (float) StrictMath.pow(2, exposure),
                (float) (optics.vignetting() / cornerLoss)));
    if (optics.shotNoise() > 0 || optics.readNoise() > 0) {
      // A float holds 24 bits exactly.
      (isBlurred() ? down : resolve)
          .material()
          .setVector4(
              "Noise",
              new Vector4f(
                  (float) optics.shotNoise(),
                  (float) optics.readNoise(),
                  (float) (seed & 0xFFFFFF),
                  (float) (seed >>> 40)));
    }
    for (ScreenPass pass : isBlurred() ? List.of(resolve, across, down) : List.of(resolve)) {
      pass.draw(screen, renderManager);
    }
  }

  Texture2D picture() {
    return colors;
  }

  /** Reads the pixels back. */
  Readback read(Renderer renderer, Pose pose, InstanceIdTable census) {
    ByteBuffer scratch =
        Objects.requireNonNullElseGet(
            readBack,
            () ->
                ByteBuffer.allocateDirect(
                        spec.width() * spec.height() * truthFormat.getBitsPerPixel() / Byte.SIZE)
                    .order(ByteOrder.nativeOrder()));
    readBack = scratch;
    renderer.readFrameBufferWithFormat(picture, scratch.clear(), Image.Format.RGBA8);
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
    renderer.readFrameBufferWithFormat(truth, scratch.clear(), truthFormat);
    return Readback.of(spec, pose, rgb, scratch.asFloatBuffer(), census);
  }

  void release(Renderer renderer) {
    List.of(resolve, across, down).forEach(pass -> pass.release(renderer));
  }
}
