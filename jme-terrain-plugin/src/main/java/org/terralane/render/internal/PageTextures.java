package org.terralane.render.internal;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.texture.Texture2D;
import org.terralane.cover.internal.GroundLook;
import org.terralane.cover.internal.GroundMap;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Window;
import org.terralane.world.internal.tile.TileMaps;

/**
 * Gives a material the maps of one page. A shader finds a map by its rectangle: the corner and the
 * side, in metres from the north-west corner of a box that the mesh's texture coordinates span.
 */
record PageTextures(Material material, Box frame, boolean fast, GpuObjects owned) {
  /** Sets a page's own maps. */
  void bind(TileMaps maps, GroundLook look, Lattice lattice) {
    material.setFloat("Extent", (float) (frame.east() - frame.west()));
    material.setVector2(
        "Origin",
        new Vector2f(
            (float) (frame.west() + lattice.extent() / 2),
            (float) (frame.north() + lattice.extent() / 2)));
    bindFiltered("Relief", maps.shading());
    bindFiltered("Distant", maps.farColor());
    if (maps.layers() != null) {
      set("TileIndex", Textures.indexMap(look.index(maps.layers().pixels())));
    }
    if (maps.paint() != null) {
      set("Paint", Textures.indexMap(maps.paint().pixels()));
      material.setVector3("PaintRect", rectangle(maps.paint().window()));
    }
  }

  /** Sets the part of the next coarser tile's maps that the page fades into with distance. */
  void bindCoarser(TileMaps coarser, Window page) {
    bindFiltered("CoarseRelief", cropped(coarser.shading(), page));
    bindFiltered("CoarseDistant", cropped(coarser.farColor(), page));
    material.setFloat("Spacing", (float) page.spacing());
    material.setBoolean("LastDetailed", coarser.layers() == null);
  }

  /** Sets one map, with its rectangle. */
  void bindFiltered(String name, GroundMap map) {
    Texture2D texture = Textures.clamped(map.pixels());
    set(name, fast ? Textures.nearestMip(texture) : texture);
    material.setVector3(name + "Rect", rectangle(map.window()));
  }

  private void set(String name, Texture2D texture) {
    material.setTexture(name, texture);
    owned.add(texture);
  }

  /** Crops on multiples of the border, so that the first mip levels are those of the whole map. */
  private static GroundMap cropped(GroundMap map, Window page) {
    Window whole = map.window();
    Window part =
        whole.within(page.box().grown(Math.max(whole.spacing(), Lattice.BORDER * page.spacing())));
    int left = (part.left() - whole.left()) & -Lattice.BORDER;
    int top = (part.top() - whole.top()) & -Lattice.BORDER;
    int needed =
        Math.max(
            part.left() - whole.left() + part.width() - left,
            part.top() - whole.top() + part.height() - top);
    int side = (needed + Lattice.BORDER - 1) & -Lattice.BORDER;
    return map.part(
        whole.part(
            Math.min(left, whole.width() - side),
            Math.min(top, whole.height() - side),
            side,
            side));
  }

  private Vector3f rectangle(Window window) {
    double half = window.spacing() / 2;
    return new Vector3f(
        (float) (window.x(0) - half - frame.west()),
        (float) (window.z(0) - half - frame.north()),
        (float) (window.width() * window.spacing()));
  }
}
