package org.terralane.sensor.internal.pipeline;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.scene.Geometry;
import com.jme3.texture.FrameBuffer;
import org.terralane.render.internal.GpuObjects;
import org.terralane.render.internal.ScreenTriangle;

/** A full-screen pass of one of our materials. */
final class ScreenPass {
  private final Geometry triangle;
  private final FrameBuffer buffer;
  private final AssetManager assets;
  private final GpuObjects owned = new GpuObjects();

  ScreenPass(String definition, FrameBuffer buffer, AssetManager assets) {
    this.buffer = buffer;
    this.assets = assets;
    triangle =
        new ScreenTriangle(definition, new Material(GpuObjects.loadUncached(assets, definition)));
    triangle.updateGeometricState();
    // Textures come later, and have their own owner.
    owned.add(triangle);
  }

  Material material() {
    return triangle.getMaterial();
  }

  /** Draws through a camera of the buffer's size. */
  void draw(Camera camera, RenderManager renderManager) {
    RenderTargets.bind(buffer, camera, renderManager);
    renderManager.renderGeometry(triangle);
  }

  void release(Renderer renderer) {
    owned.release(assets, renderer);
  }
}
