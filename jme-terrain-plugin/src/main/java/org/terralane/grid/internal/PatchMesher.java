package org.terralane.grid.internal;

import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Triangulates the square patches of a terrain at any level of detail (LOD), as in geomipmapping.
 *
 * <p>At level L a patch is made of blocks of 2^L cells. A block that holds a <em>pinned</em> cell
 * is split until that cell stands alone, so the ground there is the same at every level: this is
 * why terrain never rises through a road. A block is a triangle fan from its center to every vertex
 * that a finer neighbour has on their shared side, so no T-junction crack opens whatever the
 * neighbours' levels.
 */
public final class PatchMesher {
  private final int cells;
  private final int patchCells;
  private final int patches;
  private final BitSet holes;

  /** For each cell, the level of the largest block around it that holds no pinned cell. */
  private final byte[] freeLevel;

  /** The side that blocks beyond the edge count as having. */
  private final int rim;

  /**
   * Sets up for one terrain.
   *
   * @param cells cells per side of the terrain, a power of two
   * @param patchCells cells per side of a patch, a power of two up to 128
   * @param pinned the pinned cells, at {@code row * cells + column}
   */
  public PatchMesher(int cells, int patchCells, BitSet pinned) {
    this(cells, patchCells, pinned, new BitSet(), false);
  }

  /**
   * Sets up for a terrain of whose pinned cells some are holes, which get no triangles.
   *
   * @param exactEdge whether its edge keeps every vertex at every level, so that other land can
   *     meet it
   */
  public PatchMesher(int cells, int patchCells, BitSet pinned, BitSet holes, boolean exactEdge) {
    rim = exactEdge ? 1 : patchCells;
    this.holes = holes;
    this.cells = cells;
    this.patchCells = patchCells;
    this.patches = cells / patchCells;
    freeLevel = new byte[cells * cells];
    Arrays.fill(freeLevel, (byte) maxLevel());
    for (int level = maxLevel(); level > 0; level--) {
      int side = 1 << level;
      for (int i = pinned.nextSetBit(0); i >= 0; i = pinned.nextSetBit(i + 1)) {
        int corner = ((i / cells) & -side) * cells + ((i % cells) & -side);
        for (int row = 0; freeLevel[i] >= level && row < side; row++) {
          // From the pinned cell's own row last, since that row ends the loop.
          int start = corner + ((i / cells + 1 + row) & (side - 1)) * cells;
          Arrays.fill(freeLevel, start, start + side, (byte) (level - 1));
        }
      }
    }
  }

  /** Sets up for one patch by itself, with the level of each cell's block. */
  PatchMesher(int patchCells, byte[] blockLevels, BitSet holes) {
    this.holes = holes;
    this.patchCells = patchCells;
    cells = patchCells;
    rim = patchCells;
    patches = 1;
    freeLevel = blockLevels;
  }

  /** Returns the coarsest level, at which a free patch has four blocks. */
  public int maxLevel() {
    return Integer.numberOfTrailingZeros(patchCells) - 1;
  }

  /** Returns the most indices that a patch can have. */
  public int maxIndices() {
    return patchCells * patchCells * 6;
  }

  /**
   * Writes one patch's triangles, counter-clockwise from above, as indices into its vertices taken
   * row by row.
   *
   * @param patch the patch, counted row by row
   * @param levels the level of every patch
   */
  public void triangulate(int patch, int[] levels, ShortBuffer out) {
    int left = patch % patches * patchCells;
    int top = patch / patches * patchCells;
    int[] ring = new int[4 * patchCells];
    for (int z = 0; z < patchCells; z++) {
      int x = 0;
      while (x < patchCells) {
        int side = blockSide(left + x, top + z, levels);
        if (z % side == 0 && !holes.get((top + z) * cells + left + x)) {
          int count = ring(left + x, top + z, side, levels, ring);
          block(z * (patchCells + 1) + x, side, ring, count, out);
        }
        x += side;
      }
    }
  }

  /** Lists the vertices around a block as offsets from its north-west corner, which is first. */
  private int ring(int x, int z, int side, int[] levels, int[] ring) {
    int stride = patchCells + 1;
    int count = 0;
    for (int t = 0; t < side; t += blockSide(x - 1, z + t, levels)) {
      ring[count++] = t * stride;
    }
    for (int t = 0; t < side; t += blockSide(x + t, z + side, levels)) {
      ring[count++] = side * stride + t;
    }
    for (int t = side; t > 0; t -= blockSide(x + side, z + t - 1, levels)) {
      ring[count++] = t * stride + side;
    }
    for (int t = side; t > 0; t -= blockSide(x + t - 1, z - 1, levels)) {
      ring[count++] = t;
    }
    return count;
  }

  private void block(int corner, int side, int[] ring, int count, ShortBuffer out) {
    if (count == 4) {
      triangle(corner, ring[0], ring[1], ring[3], out);
      triangle(corner, ring[3], ring[1], ring[2], out);
      return;
    }
    int center = side / 2 * (patchCells + 2);
    for (int i = 0; i < count; i++) {
      triangle(corner, center, ring[i], ring[(i + 1) % count], out);
    }
  }

  private static void triangle(int corner, int a, int b, int c, ShortBuffer out) {
    out.put((short) (corner + a)).put((short) (corner + b)).put((short) (corner + c));
  }

  private int blockSide(int x, int z, int[] levels) {
    if (x < 0 || z < 0 || x >= cells || z >= cells) {
      return rim;
    }
    return 1
        << Math.min(freeLevel[z * cells + x], levels[z / patchCells * patches + x / patchCells]);
  }
}
