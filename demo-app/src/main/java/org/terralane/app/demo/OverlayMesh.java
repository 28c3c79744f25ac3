package org.terralane.app.demo;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;

/** Translucent triangles and lines in the window's pixels, drawn in the order that they come. */
final class OverlayMesh {
  /** Triangles beyond so many are left out. */
  private static final int MAX_TRIANGLES = 16_384;

  /** In front of the picture, and behind the panels. */
  private static final float DEPTH = -5;

  private final FloatBuffer positions = BufferUtils.createFloatBuffer(9 * MAX_TRIANGLES);
  private final FloatBuffer colors = BufferUtils.createFloatBuffer(12 * MAX_TRIANGLES);
  private final Geometry geometry;

  record Vertex(Vector2f pixel, ColorRGBA color) {}

  OverlayMesh(String name, AssetManager assets) {
    Material material = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
    material.setBoolean("VertexColor", true);
    material.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
    material.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);
    geometry = new Geometry(name, new Mesh(), material);
    geometry.setLocalTranslation(0, 0, DEPTH);
    show();
  }

  Geometry geometry() {
    return geometry;
  }

  void clear() {
    positions.clear();
    colors.clear();
  }

  void quad(Vertex a, Vertex b, Vertex c, Vertex d) {
    if (positions.remaining() >= 18) {
      for (Vertex vertex : new Vertex[] {a, b, c, a, c, d}) {
        ColorRGBA color = vertex.color();
        positions.put(vertex.pixel().x).put(vertex.pixel().y).put(0);
        colors.put(color.r).put(color.g).put(color.b).put(color.a);
      }
    }
  }

  /** Adds a line whose edges fade over a pixel, which antialiases it. */
  void line(Vector2f from, Vector2f to, float width, ColorRGBA color) {
    Vector2f normal = new Vector2f(from.y - to.y, to.x - from.x).normalizeLocal();
    ColorRGBA clear = color.clone().setAlpha(0);
    float[] offsets = {-width / 2 - 0.5f, -width / 2 + 0.5f, width / 2 - 0.5f, width / 2 + 0.5f};
    for (int i = 0; i < 3; i++) {
      Vector2f left = normal.mult(offsets[i]);
      Vector2f right = normal.mult(offsets[i + 1]);
      quad(
          new Vertex(from.add(left), i == 0 ? clear : color),
          new Vertex(to.add(left), i == 0 ? clear : color),
          new Vertex(to.add(right), i == 2 ? clear : color),
          new Vertex(from.add(right), i == 2 ? clear : color));
    }
  }

  /** Shows what was added since {@link #clear}. */
  void show() {
    geometry.setCullHint(
        positions.position() == 0 ? Spatial.CullHint.Always : Spatial.CullHint.Never);
    geometry.getMesh().setBuffer(VertexBuffer.Type.Position, 3, positions.flip());
    geometry.getMesh().setBuffer(VertexBuffer.Type.Color, 4, colors.flip());
    geometry.getMesh().updateCounts();
  }
}
