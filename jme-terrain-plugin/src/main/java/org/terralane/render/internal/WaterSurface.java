package org.terralane.render.internal;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.terralane.cover.internal.GroundMap;
import org.terralane.edit.internal.EditedLand;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.TileKey;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.height.internal.NaturalLand;

/** Makes the meshes of a world's water, page by page. */
final class WaterSurface {
  /** Metres of depth beyond which water looks the same; {@code Water.frag} has this too. */
  private static final double MAX_DEPTH = 30;

  /**
   * Cells by which a page's water overlaps its neighbours', so that no crack opens at a T-junction.
   */
  private static final double OVERLAP = 0.02;

  /** With no horizon, a sea is this many terrain sides wide, and has so many quads along each. */
  private static final int SEA_SIDES = 5;

  private static final int QUADS = 8;

  private final Materials materials;
  private final Lattice lattice;
  private final double level;

  /** Whether the land ends in a sea that is drawn on into the haze. */
  private final boolean openSea;

  WaterSurface(EditedLand land, double level, Materials materials) {
    this.materials = materials;
    this.level = level;
    lattice = land.lattice();
    openSea = !lattice.horizon() && NaturalLand.isIsland(land.base(), level);
  }

  /**
   * Returns the water over each quadrant of a tile, by the quadrant; there is none where the land
   * is all above it.
   */
  Map<Integer, Geometry> over(TileKey key, Raster page, GpuObjects owned) {
    Map<Integer, Geometry> quadrants = new TreeMap<>();
    Box box = lattice.box(key);
    Material material = null;
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      Window part = lattice.quadrant(key, quadrant);
      // The land may morph by a little.
      if (page.part(part).range().low() < level + part.spacing() / 4) {
        if (material == null) {
          material = materials.water();
          material.setVector2("Origin", new Vector2f((float) box.west(), (float) box.north()));
          new PageTextures(material, box, false, owned).bindFiltered("Depths", depths(page));
        }
        Geometry water =
            geometry(
                List.of(part.box().grown(OVERLAP * part.spacing())),
                box.west(),
                box.north(),
                material);
        owned.add(water.getMesh());
        owned.add(material);
        quadrants.put(quadrant, water);
      }
    }
    return quadrants;
  }

  /** Returns the sea around an island that has no horizon. */
  Optional<Geometry> openSea() {
    if (!openSea) {
      return Optional.empty();
    }
    int across = SEA_SIDES * QUADS;
    double side = lattice.extent() / QUADS;
    Material material = materials.water();
    material.setFloat("Extent", (float) lattice.extent());
    material.setTexture(
        "Depths", Textures.clamped(new Pixels(2, 2, 1, new byte[] {-1, -1, -1, -1})));
    return Optional.of(
        geometry(
            IntStream.range(0, across * across)
                .mapToObj(i -> new int[] {i % across, i / across})
                .map(
                    at ->
                        Box.around(
                            (at[0] + 0.5 - across / 2.0) * side,
                            (at[1] + 0.5 - across / 2.0) * side,
                            side / 2))
                .filter(quad -> !lattice.square().intersects(quad.grown(-side / 4)))
                .map(quad -> quad.grown(OVERLAP * lattice.spacing(0)))
                .toList(),
            0,
            0,
            material));
  }

  private GroundMap depths(Raster page) {
    Window window = page.window();
    GroundMap depths = new GroundMap(window, 1);
    for (int y = 0; y < window.height(); y++) {
      for (int x = 0; x < window.width(); x++) {
        // An open sea deepens toward the terrain's edge, so the edge does not show in it.
        double shelf =
            openSea
                ? ScalarMath.smoothstep(
                    0.42,
                    0.5,
                    Math.max(Math.abs(window.x(x)), Math.abs(window.z(y))) / lattice.extent())
                : 0;
        double depth = Math.max(0, level - page.get(x, y));
        depths
            .pixels()
            .set(
                x,
                y,
                0,
                ScalarMath.mix(
                    Math.sqrt(depth / MAX_DEPTH),
                    1,
                    shelf * ScalarMath.smoothstep(0, 1, depth + shelf * shelf)));
      }
    }
    return depths;
  }

  private Geometry geometry(List<Box> quads, double x, double z, Material material) {
    FloatBuffer positions = BufferUtils.createVector3Buffer(4 * quads.size());
    IntStream.Builder indices = IntStream.builder();
    for (Box quad : quads) {
      int first = positions.position() / 3;
      IntStream.of(0, 2, 1, 1, 2, 3).forEach(corner -> indices.add(first + corner));
      for (int corner = 0; corner < 4; corner++) {
        positions
            .put((float) ((corner % 2 == 0 ? quad.west() : quad.east()) - x))
            .put((float) level)
            .put((float) ((corner < 2 ? quad.north() : quad.south()) - z));
      }
    }
    Mesh mesh = new Mesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, positions.flip());
    mesh.setBuffer(VertexBuffer.Type.Index, 3, indices.build().toArray());
    mesh.updateBound();
    Geometry water = new Geometry("Terralane water", mesh, material);
    water.setLocalTranslation((float) x, 0, (float) z);
    water.setShadowMode(RenderQueue.ShadowMode.Receive);
    return water;
  }
}
