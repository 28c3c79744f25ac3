package org.terralane.render.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.internal.GroundLook;
import org.terralane.edit.internal.EditedLand;
import org.terralane.grid.Range;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.TileKey;
import org.terralane.grid.internal.Window;
import org.terralane.world.World;
import org.terralane.world.internal.tile.TileMapper;
import org.terralane.world.internal.tile.TileSelector;

/**
 * The spatials of one tile: a {@code TerrainQuad} of four patches, and with each patch its water,
 * its verges and what the road has left of its cut cells. It is made on a worker, and then belongs
 * to the render thread.
 */
final class TerrainTile {

  private final TileKey key;
  private final EditedLand land;
  private final Node node;
  private final HeightFieldQuad quad;
  private final TilePatch[] patches = new TilePatch[4];
  private final List<List<Geometry>> companions =
      Stream.<List<Geometry>>generate(ArrayList::new).limit(4).toList();
  private final GpuObjects owned = new GpuObjects();

  /**
   * For each quadrant and for the whole, the latest edits that it is known to hold, so that a check
   * looks only at newer ones.
   */
  private final AtomicReferenceArray<EditedLand> validFor;

  private int shown = -1;

  TerrainTile(
      World world,
      TileKey key,
      Materials materials,
      @Nullable WaterSurface water,
      @Nullable TileVerges verges) {
    this.key = key;
    land = world.heights();
    validFor = new AtomicReferenceArray<>(Collections.nCopies(5, land).toArray(EditedLand[]::new));
    Lattice lattice = land.lattice();
    Box box = lattice.box(key);
    Raster page = land.page(key);
    Raster coarse = land.page(key.ancestor(1));
    Material material = material(world, materials);
    node = new Node("Terralane tile " + key.level() + "/" + key.column() + "/" + key.row());
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      Window part = lattice.quadrant(key, quadrant);
      BitSet pinned = new BitSet();
      BitSet holes = new BitSet();
      if (verges != null) {
        companions.get(quadrant).addAll(verges.on(page, part, box, material, pinned, holes));
        companions.get(quadrant).forEach(geometry -> owned.add(geometry.getMesh()));
        companions.get(quadrant).forEach(geometry -> owned.add(geometry.getMaterial()));
      }
      patches[quadrant] =
          new TilePatch(page, coarse, lattice.core(key), part, key.level() == 0, pinned, holes);
      owned.add(patches[quadrant].getMesh());
    }
    if (water != null) {
      water
          .over(key, page, owned)
          .forEach((quadrant, geometry) -> companions.get(quadrant).add(geometry));
    }
    quad = HeightFieldQuad.of("Terralane tile", lattice.tileCells() + 1, patches);
    quad.setLocalScale((float) page.window().spacing(), 1, (float) page.window().spacing());
    quad.setLocalTranslation(
        (float) ((box.west() + box.east()) / 2), 0, (float) ((box.north() + box.south()) / 2));
    quad.setMaterial(material);
    node.attachChild(quad);
  }

  private Material material(World world, Materials materials) {
    Lattice lattice = land.lattice();
    TileMapper mapper = world.tiles();
    Material material = materials.page(lattice.spacing(key.level()));
    PageTextures textures = new PageTextures(material, lattice.box(key), materials.isFast(), owned);
    textures.bind(mapper.maps(world.scatter(), key), mapper.look(), lattice);
    textures.bindCoarser(mapper.maps(world.scatter(), key.ancestor(1)), lattice.page(key));
    material.setBoolean("Geomorph", true);
    if (lattice.isTiled()) {
      double slope = mapper.look().rockSlope();
      material.setVector2(
          "CliffCosines",
          new Vector2f(
              (float) Math.cos(Math.toRadians(slope + GroundLook.CLIFF_ONSET / 2)),
              (float) Math.cos(Math.toRadians(slope + 2 * GroundLook.CLIFF_ONSET))));
    }
    owned.add(material);
    return material;
  }

  Node node() {
    return node;
  }

  HeightFieldQuad quad() {
    return quad;
  }

  GpuObjects owned() {
    return owned;
  }

  /**
   * Tells whether some quadrants may look different under other edits, on any thread.
   *
   * @param reach {@link TileMapper#reach}
   */
  boolean isStale(EditedLand other, int quadrants, double reach) {
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      if ((quadrants >> quadrant & 1) != 0
          && differs(quadrant, other, land.lattice().quadrant(key, quadrant).box().grown(reach))) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether any of its texels may. */
  boolean isStale(EditedLand other, double reach) {
    return differs(4, other, land.lattice().box(key).grown(reach));
  }

  private boolean differs(int region, EditedLand other, Box box) {
    if (other.differsWithin(Objects.requireNonNull(validFor.get(region)), box)) {
      return true;
    }
    validFor.set(region, other);
    return false;
  }

  /** Shows the quadrants whose bits are set. */
  void show(int quadrants) {
    for (int quadrant = 0; quadrant < 4 && quadrants != shown; quadrant++) {
      boolean visible = (quadrants >> quadrant & 1) != 0;
      patches[quadrant].setCullHint(visible ? Spatial.CullHint.Inherit : Spatial.CullHint.Always);
      // All come off and go on again, so that their order does not depend on what was shown before.
      companions.get(quadrant).forEach(Geometry::removeFromParent);
      if (visible) {
        companions.get(quadrant).forEach(node::attachChild);
      }
    }
    shown = quadrants;
  }

  /** Sets the patches' levels of detail for a viewpoint, and a focal length in pixels. */
  void selectLods(TileSelector.Viewpoint view, double focalLength) {
    for (int quadrant = 0; quadrant < 4 && key.level() == 0; quadrant++) {
      BoundingBox bound = (BoundingBox) patches[quadrant].getModelBound();
      Range heights =
          new Range(
              bound.getCenter().y - bound.getYExtent(), bound.getCenter().y + bound.getYExtent());
      patches[quadrant].selectLod(
          view.distanceTo(land.lattice().quadrant(key, quadrant).box(), heights), focalLength);
    }
  }
}
