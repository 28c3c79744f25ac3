package org.terralane.sensor;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Transform;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import java.util.ArrayList;
import java.util.List;
import org.terralane.check.BadInputException;
import org.terralane.render.GpuObjects;
import org.terralane.render.ScreenTriangle;
import org.terralane.render.Vectors;
import org.terralane.render.WorldView;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;
import org.terralane.work.Workers;
import org.terralane.world.CameraSpec;
import org.terralane.world.Pose;
import org.terralane.world.WorldSpec;

/**
 * Photographs a world from any pose. A frame depends on its pose alone, not on the frames before
 * it.
 */
public final class WorldCamera implements AutoCloseable {
  private static final float NEAR = 0.3f;

  private final WorldView view;
  private final RenderManager renderManager;
  private final AssetManager assets;
  private final Workers workers;
  private final Node scene = new Node("world");

  /** Has the frame's own size, so the level of detail is the same at either quality. */
  private final Camera eye;

  private final Targets pixels;
  private final List<Targets> targets = new ArrayList<>();
  private final List<ViewPort> passes = new ArrayList<>();
  private final GpuObjects resolve = new GpuObjects();

  /**
   * Sets up the camera of the world's spec.
   *
   * @param view a view that is in no other scene; closing the camera releases it
   * @param renderManager a renderer without gamma correction, such as a headless one
   */
  public WorldCamera(
      WorldView view, RenderManager renderManager, AssetManager assets, Workers workers) {
    this.view = view;
    this.renderManager = renderManager;
    this.assets = assets;
    this.workers = workers;
    WorldSpec spec = view.world().spec();
    for (Stand stand : view.world().scatter().stands()) {
      if (Species.named(stand.model()).isEmpty()) {
        throw new BadInputException(
            stand.model(), "a game's own model writes no labels, so it cannot be captured");
      }
    }
    scene.attachChild(view.ground());
    if (spec.sky().visible()) {
      scene.attachChild(view.sky());
    }
    Lens lens = Lens.of(spec.camera());
    eye = lens.toEngine(NEAR, view.farPlane());
    view.watchFrom(eye);
    pixels = new Targets(lens);
    targets.add(pixels);
    if (spec.camera().quality() == CameraSpec.Quality.FAST) {
      passes.add(pixels.viewOf(scene, eye));
      return;
    }
    Targets samples = new Targets(lens.supersampled());
    targets.add(samples);
    passes.add(samples.viewOf(scene, lens.supersampled().toEngine(NEAR, view.farPlane())));
    Material material = new Material(assets, "Terralane/MatDefs/Resolve.j3md");
    Geometry screen = new ScreenTriangle("resolve", material);
    resolve.add(screen);
    samples.feed(material);
    passes.add(pixels.viewOf(screen, eye));
    screen.updateGeometricState();
  }

  /** Waits for all that the frame needs, and draws it. */
  public Frame capture(Pose pose) {
    Vectors.place(eye, pose, Transform.IDENTITY);
    scene.updateLogicalState(0);
    scene.updateGeometricState();
    view.update(eye, workers);
    view.await();
    scene.updateGeometricState();
    for (ViewPort pass : passes) {
      Vectors.place(pass.getCamera(), pose, Transform.IDENTITY);
      renderManager.renderViewPort(pass, 0);
    }
    Frame frame = pixels.read(renderManager.getRenderer(), pose);
    renderManager.getRenderer().postFrame();
    return frame;
  }

  @Override
  public void close() {
    view.release(renderManager.getRenderer());
    resolve.release(assets, renderManager.getRenderer());
    targets.forEach(Targets::release);
  }
}
