package org.terralane.sensor.internal;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Spatial;
import com.jme3.texture.Texture2D;
import org.terralane.noise.internal.Hash;
import org.terralane.sensor.Frame;
import org.terralane.sensor.FrameAssembler;
import org.terralane.sensor.Sensor;
import org.terralane.sensor.internal.pipeline.OpticalFlow;
import org.terralane.sensor.internal.pipeline.Readback;
import org.terralane.sensor.internal.pipeline.SensorRenderer;
import org.terralane.world.CameraSpec;
import org.terralane.world.Pose;

/**
 * Shows a scene live, as a camera sees it, in a texture. Unlike a {@link Sensor} it waits for
 * nothing and reads nothing back unless it is asked to: a world has the detail that the
 * application's own camera gives it, so keep that at the same pose. It belongs to the render
 * thread.
 */
public final class LiveCamera implements AutoCloseable {
  private final CameraSpec spec;
  private final SensorRenderer renderer;
  private int count;

  /** Sets up a camera for a scene that holds Terralane's materials alone, or else for any. */
  public LiveCamera(
      CameraSpec spec, boolean anyMaterials, RenderManager renderManager, AssetManager assets) {
    this.spec = spec;
    renderer = new SensorRenderer(spec, anyMaterials, renderManager, assets);
  }

  /** A frame that was read back. */
  public static final class Snapshot {
    private final Readback readback;
    private final Frame frame;

    private Snapshot(Readback readback) {
      this.readback = readback;
      frame = FrameAssembler.of(readback);
    }

    /** Returns the image and its ground truth. */
    public Frame frame() {
      return frame;
    }

    /** Returns its optical flow to the scene as it is now. The camera must ask for flow. */
    public float[] flowToward(Pose now) {
      return OpticalFlow.toward(readback, now).get();
    }
  }

  /** Returns the image, sRGB-encoded. */
  public Texture2D picture() {
    return renderer.picture();
  }

  /** Draws a scene whose geometric state is up to date. */
  public void draw(Spatial scene, Pose pose) {
    renderer.draw(
        scene,
        new SensorRenderer.FrameParameters(
            pose, spec.optics().exposure(), Hash.of(0, count++, 0), 1, ColorRGBA.BlackNoAlpha),
        null);
  }

  /** Reads back what was drawn last. */
  public Snapshot read() {
    return new Snapshot(renderer.read());
  }

  @Override
  public void close() {
    renderer.release();
  }
}
