package org.terralane.sensor.internal;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Node;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Vec3;
import org.terralane.noise.internal.Hash;
import org.terralane.render.internal.WorldView;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.internal.geometry.LocalOrigin;
import org.terralane.sensor.Frame;
import org.terralane.sensor.FrameAssembler;
import org.terralane.sensor.Reading;
import org.terralane.sensor.internal.pipeline.OpticalFlow;
import org.terralane.sensor.internal.pipeline.Readback;
import org.terralane.sensor.internal.pipeline.SensorRenderer;
import org.terralane.vegetation.Species;
import org.terralane.work.Workers;
import org.terralane.world.Mount;
import org.terralane.world.Pose;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.Extrinsics;

/**
 * Renders frames of a world from any pose. A frame depends on its pose and its settings alone, not
 * on the frames before it. The scene has a floating origin that follows from the pose, so a frame
 * is as exact far out as near the middle.
 */
public final class WorldCamera implements AutoCloseable {
  /**
   * The engine deletes 100 GPU objects after a frame, and a long step frees those of many tiles.
   */
  private static final int DELETION_ROUNDS = 100;

  private final WorldView view;
  private final RenderManager renderManager;
  private final Node scene = new Node("world");
  private final Workers workers;
  private final SensorRenderer renderer;
  private @Nullable Readback last;
  private Vec3 origin = LocalOrigin.ZERO;

  /**
   * Sets up the camera of the world's spec.
   *
   * @param view a view that is in no other scene; closing the camera releases it
   */
  public WorldCamera(
      WorldView view, RenderManager renderManager, AssetManager assets, Workers workers) {
    this.view = view;
    this.renderManager = renderManager;
    WorldSpec spec = view.world().spec();
    scene.attachChild(view.ground());
    if (spec.sky().visible()) {
      scene.attachChild(view.sky());
    }
    view.lighting().lights().forEach(scene::addLight);
    scene.updateGeometricState();
    boolean gameMaterials =
        view.world().scatter().stands().stream()
            .anyMatch(stand -> Species.named(stand.model()).isEmpty());
    renderer = new SensorRenderer(spec.camera(), gameMaterials, renderManager, assets);
    this.workers = workers;
  }

  /**
   * Waits for all that a frame needs, and draws it as frame 0, with any headlights below the
   * camera.
   */
  public Frame capture(Pose pose) {
    return capture(pose, Extrinsics.vehiclePose(Mount.DEFAULT, pose), 0);
  }

  /**
   * Waits for all that a frame needs, and draws it with the exposure of the view's present world.
   *
   * @param vehicle the pose of the ego vehicle, which carries the headlights
   * @param index the frame's number, which seeds its noise
   */
  public Frame capture(Pose pose, Pose vehicle, int index) {
    WorldSpec spec = view.world().spec();
    origin = LocalOrigin.near(pose.position());
    if (!scene.getLocalTranslation().equals(Vectors.shiftFor(origin))) {
      scene.setLocalTranslation(Vectors.shiftFor(origin));
      scene.updateGeometricState();
    }
    Pose vehicleInScene = Vectors.relativeTo(origin, vehicle);
    view.lighting().setEgoVehicle(() -> vehicleInScene);
    renderer.draw(
        scene,
        new SensorRenderer.FrameParameters(
            Vectors.relativeTo(origin, pose),
            spec.camera().optics().exposure(),
            Hash.of(Hash.of(spec.seed(), "noise"), index, 0),
            1,
            ColorRGBA.BlackNoAlpha),
        workers);
    Readback readback = renderer.read();
    for (int round = 0; round < DELETION_ROUNDS; round++) {
      renderManager.getRenderer().postFrame();
    }
    last = readback;
    return FrameAssembler.of(readback, pose);
  }

  /**
   * Returns a task that computes the last frame's {@link Reading#flow optical flow}, for any
   * thread. The camera must ask for flow, and any cars must now be where the next frame shows them.
   */
  public Supplier<float[]> flowToward(Pose next) {
    scene.updateGeometricState();
    return OpticalFlow.toward(
        Objects.requireNonNull(last, "no frame was captured"), Vectors.relativeTo(origin, next));
  }

  @Override
  public void close() {
    renderer.release();
    view.release(renderManager.getRenderer());
  }
}
