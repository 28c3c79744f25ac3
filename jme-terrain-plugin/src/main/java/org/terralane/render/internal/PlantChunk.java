package org.terralane.render.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.terralane.cover.internal.CoverCell;
import org.terralane.cover.internal.CoverCursor;
import org.terralane.cover.internal.GroundMap;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.TileKey;
import org.terralane.vegetation.internal.CanopyOcclusion;
import org.terralane.vegetation.internal.PlantInstance;
import org.terralane.vegetation.internal.Scatter;
import org.terralane.world.World;

/**
 * One stand's plants in one square, by rising rank, with what their instances need of the ground.
 * For one thread at a time.
 */
final class PlantChunk {
  /** Metres of height below which a model takes the shade of single crowns. */
  private static final double LOW = 1;

  /**
   * A plant stands on the level whose cells are about this many times smaller than its distance.
   */
  private static final double CELLS_AWAY = 500;

  private final Box box;
  private final double maxRank;
  private final PlantInstance[] plants;

  /**
   * For each plant: the ground's normal, and the ambient occlusion at its foot (1 is unoccluded).
   */
  private final float[] ground;

  private final float[] heights;

  /** The level that each height is of. */
  private final byte[] levels;

  private Scatter scatter;

  PlantChunk(World world, CanopyOcclusion canopy, int stand, double size, Box box, double maxRank) {
    this.box = box;
    this.maxRank = maxRank;
    scatter = world.scatter();
    CoverCursor cursor = new CoverCursor(scatter.cover(), scatter.land(), box);
    plants =
        scatter.plants(stand, box, maxRank, cursor).stream()
            .sorted(Comparator.comparingDouble(PlantInstance::rank))
            .toArray(PlantInstance[]::new);
    ground = new float[4 * plants.length];
    heights = new float[plants.length];
    levels = new byte[plants.length];
    Arrays.fill(levels, (byte) -1);

    Map<TileKey, GroundMap> shading = new HashMap<>();
    for (int i = 0; i < plants.length; i++) {
      float x = plants[i].x();
      float z = plants[i].z();
      Vec3 normal =
          size < LOW
              ? scatter.land().page(scatter.land().lattice().tileAt(0, x, z)).normalAt(x, z)
              : Vec3.UP;
      ground[4 * i] = (float) normal.x();
      ground[4 * i + 1] = (float) normal.y();
      ground[4 * i + 2] = (float) normal.z();
      if (size < LOW) {
        GroundMap map =
            shading.computeIfAbsent(
                scatter.land().lattice().tileAt(0, x, z),
                key -> world.tiles().maps(scatter, key).shading());
        ground[4 * i + 3] =
            map.pixels()
                    .get(
                        (int) Math.round(map.window().column(x)),
                        (int) Math.round(map.window().row(z)),
                        2)
                / 255f;
      } else {
        CoverCell cell = cursor.cellAt(x, z);
        ground[4 * i + 3] =
            canopy.underOwnCrown(stand)
                * canopy.ofStands(cell.site(), cursor.paintedLayer(cell, x, z));
      }
    }
  }

  /**
   * Tells whether it has all of a scatter's plants below a rank, as they stand under that scatter's
   * edits.
   */
  boolean serves(Scatter other, double rank, double reach) {
    if (rank > maxRank
        || (!other.land().equals(scatter.land())
            && other.differsWithin(scatter, box.grown(reach)))) {
      return false;
    }
    scatter = other;
    return true;
  }

  PlantInstance[] plants() {
    return plants;
  }

  /** Returns one of a plant's four numbers about the ground. */
  float ground(int plant, int component) {
    return ground[4 * plant + component];
  }

  /** Returns a plant's height on the land as it is drawn some metres from the eye. */
  float height(int plant, double distance) {
    PlantInstance own = plants[plant];
    Lattice lattice = scatter.land().lattice();
    int coarsest = scatter.cover().habitatLevel(own.x(), own.z());
    int level = coarsest == 0 ? 0 : Math.min(coarsest, lattice.levelOf(distance / CELLS_AWAY));
    if (levels[plant] != level) {
      levels[plant] = (byte) level;
      heights[plant] =
          level == coarsest
              ? own.y()
              : (float)
                  scatter.land().page(lattice.tileAt(level, own.x(), own.z())).at(own.x(), own.z());
    }
    return heights[plant];
  }
}
