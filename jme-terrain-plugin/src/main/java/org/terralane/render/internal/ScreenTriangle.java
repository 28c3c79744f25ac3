package org.terralane.render.internal;

import com.jme3.bounding.BoundingSphere;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;

/** A full-screen triangle, in clip space. It is never culled or picked. */
public class ScreenTriangle extends Geometry {
  /** For loading. */
  protected ScreenTriangle() {}

  /** Makes the triangle; the material's vertex shader must take positions as they are. */
  public ScreenTriangle(String name, Material material) {
    super(name, new Mesh());
    mesh.setBuffer(VertexBuffer.Type.Position, 3, new float[] {-1, -1, 0, 3, -1, 0, -1, 3, 0});
    setModelBound(new BoundingSphere(Float.POSITIVE_INFINITY, Vector3f.ZERO));
    setMaterial(material);
    setCullHint(CullHint.Never);
    setShadowMode(RenderQueue.ShadowMode.Off);
  }

  @Override
  public int collideWith(Collidable other, CollisionResults results) {
    return 0;
  }
}
