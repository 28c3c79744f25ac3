package org.terralane.render.internal;

import com.jme3.material.Material;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.stream.IntStream;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.math.ScalarMath;

/** Makes the mesh of a world's water. */
final class WaterSurface {
  /** Metres of depth beyond which water looks the same; {@code Water.frag} has this too. */
  private static final double MAX_DEPTH = 30;

  /**
   * Terrain sides that the mesh reaches from the middle, if the water runs to the terrain's edge
   * all round.
   */
  private static final float OPEN_SEA = 2.5f;

  /** Quads per side. One huge triangle would have a coarse depth. */
  private static final int QUADS = 40;

  private WaterSurface() {}

  static Geometry geometry(Land land, double level, Material material) {
    HeightField heights = land.heights();
    int last = land.size() - 1;
    boolean sea =
        IntStream.rangeClosed(0, last)
            .allMatch(
                i ->
                    Math.max(
                            Math.max(heights.get(i, 0), heights.get(i, last)),
                            Math.max(heights.get(0, i), heights.get(last, i)))
                        < level);
    Pixels depths = new Pixels(land.size(), land.size(), 1);
    for (int y = 0; y <= last; y++) {
      for (int x = 0; x <= last; x++) {
        // A sea deepens toward the terrain's edge, so the edge does not show in it.
        double shelf =
            sea
                ? ScalarMath.smoothstep(
                    0.42 * last,
                    0.5 * last,
                    Math.max(Math.abs(x - last / 2.0), Math.abs(y - last / 2.0)))
                : 0;
        double depth = Math.max(0, level - heights.get(x, y));
        depths.set(
            x,
            y,
            0,
            ScalarMath.mix(
                Math.sqrt(depth / MAX_DEPTH),
                1,
                shelf * ScalarMath.smoothstep(0, 1, depth + shelf * shelf)));
      }
    }
    material.setTexture("Depths", Textures.clamped(depths));
    float side = (float) land.extent() * (sea ? 2 * OPEN_SEA : 1);
    FloatBuffer positions = BufferUtils.createVector3Buffer((QUADS + 1) * (QUADS + 1));
    IntStream.Builder indices = IntStream.builder();
    for (int row = 0; row <= QUADS; row++) {
      for (int column = 0; column <= QUADS; column++) {
        positions
            .put(side * column / QUADS - side / 2)
            .put((float) level)
            .put(side * row / QUADS - side / 2);
        int at = row * (QUADS + 1) + column;
        if (row < QUADS && column < QUADS) {
          IntStream.of(at, at + QUADS + 1, at + 1, at + 1, at + QUADS + 1, at + QUADS + 2)
              .forEach(indices);
        }
      }
    }
    Mesh mesh = new Mesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, positions.flip());
    mesh.setBuffer(VertexBuffer.Type.Index, 3, indices.build().toArray());
    mesh.updateBound();
    Geometry water = new Geometry("Terralane water", mesh, material);
    water.setShadowMode(RenderQueue.ShadowMode.Receive);
    return water;
  }
}
