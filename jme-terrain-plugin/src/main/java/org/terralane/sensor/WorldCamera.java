package org.terralane.sensor;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Node;
import org.terralane.noise.Hash;
import org.terralane.render.WorldView;
import org.terralane.vegetation.Species;
import org.terralane.work.Workers;
import org.terralane.world.Mount;
import org.terralane.world.Pose;
import org.terralane.world.WorldSpec;

/**
 * Photographs a world from any pose. A frame depends on its pose and its settings alone, not on the
 * frames before it.
 */
public final class WorldCamera implements AutoCloseable {
  private final WorldView view;
  private final RenderManager renderManager;
  private final Node scene = new Node("world");
  private final Imager imager;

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
    view.daylight().lights().forEach(scene::addLight);
    scene.updateGeometricState();
    boolean foreign =
        view.world().scatter().stands().stream()
            .anyMatch(stand -> Species.named(stand.model()).isEmpty());
    imager = new Imager(spec.camera(), foreign, renderManager, assets, workers);
  }

  /**
   * Waits for all that a frame needs, and draws it as frame 0, with any headlights below the
   * camera.
   */
  public Frame capture(Pose pose) {
    return capture(pose, Mount.DEFAULT.under(pose), 0);
  }

  /**
   * Waits for all that a frame needs, and draws it with the exposure of the view's present world.
   *
   * @param vehicle what carries the headlights
   * @param index the frame's number, which seeds its noise
   */
  public Frame capture(Pose pose, Pose vehicle, int index) {
    WorldSpec spec = view.world().spec();
    view.daylight().driveFrom(() -> vehicle);
    Frame frame =
        imager
            .shoot(
                scene,
                new Imager.Moment(
                    pose,
                    spec.camera().optics().exposure(),
                    Hash.of(Hash.of(spec.seed(), "noise"), index, 0),
                    1,
                    ColorRGBA.BlackNoAlpha))
            .frame();
    renderManager.getRenderer().postFrame();
    return frame;
  }

  @Override
  public void close() {
    imager.release();
    view.release(renderManager.getRenderer());
  }
}
