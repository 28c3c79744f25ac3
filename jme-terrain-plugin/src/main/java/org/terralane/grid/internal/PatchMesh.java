package org.terralane.grid.internal;

import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The mesh of one patch of a tile, in cells from its north-west corner. Each level of detail (LOD)
 * is a quadtree of blocks, split until it lies within a tolerance of the heights. A skirt hangs
 * from its edge, so no crack shows whatever its neighbours are.
 *
 * @param samples for each vertex, the index of its sample in the patch
 * @param positions x, y and z of each vertex
 * @param lods the triangles of each tolerance
 */
public record PatchMesh(int[] samples, float[] positions, List<short[]> lods) {
  /**
   * In spacings: how far a skirt hangs, how far where a road may run below, and how far it flares
   * out for each that it hangs.
   */
  private static final float SKIRT = 3;

  private static final float SHORT_SKIRT = 0.4f;
  private static final float FLARE = 0.02f;

  /**
   * Triangulates a square of heights.
   *
   * @param pinned the cells that are never merged, row by row
   * @param holes those of them that are left out
   * @param tolerances metres
   */
  public static PatchMesh of(Raster heights, BitSet pinned, BitSet holes, double... tolerances) {
    int cells = heights.window().width() - 1;
    float[][] errors = blockErrors(heights.values(), cells, pinned);
    Vertices vertices = new Vertices(heights, pinned);
    ShortBuffer triangles = ShortBuffer.allocate(6 * cells * (cells + 4));
    byte[] edges = edges(cells);
    List<short[]> lods = new ArrayList<>();
    for (double tolerance : tolerances) {
      PatchMesher mesher = new PatchMesher(cells, levels(errors, cells, tolerance), holes);
      mesher.triangulate(0, new int[] {mesher.maxLevel()}, triangles.clear());
      addSkirt(triangles, edges);
      short[] indices = new short[triangles.position()];
      for (int i = 0; i < indices.length; i++) {
        indices[i] = vertices.number(triangles.get(i));
      }
      lods.add(indices);
    }
    return new PatchMesh(
        Arrays.copyOf(vertices.samples, vertices.count),
        Arrays.copyOf(vertices.positions, 3 * vertices.count),
        lods);
  }

  /** Returns, by level and block, the error of a block and of all within it. */
  private static float[][] blockErrors(float[] heights, int cells, BitSet pinned) {
    float[][] errors = new float[Integer.numberOfTrailingZeros(cells)][];
    errors[0] = new float[cells * cells];
    pinned.stream().forEach(cell -> errors[0][cell] = Float.POSITIVE_INFINITY);
    for (int level = 1; level < errors.length; level++) {
      int across = cells >> level;
      float[] finer = errors[level - 1];
      errors[level] = new float[across * across];
      for (int i = 0; i < across * across; i++) {
        int first = 4 * (i / across) * across + 2 * (i % across);
        float own =
            Float.intBitsToFloat(
                PatchErrors.blockError(
                    heights,
                    (i / across * (cells + 1) + i % across) << level,
                    cells + 1,
                    1 << level));
        errors[level][i] =
            Math.max(
                own,
                Math.max(
                    Math.max(finer[first], finer[first + 1]),
                    Math.max(finer[first + 2 * across], finer[first + 2 * across + 1])));
      }
    }
    return errors;
  }

  private static byte[] levels(float[][] errors, int cells, double tolerance) {
    byte[] levels = new byte[cells * cells];
    for (int z = 0; z < cells; z++) {
      for (int x = 0; x < cells; ) {
        int level = 0;
        while (level + 1 < errors.length
            && errors[level + 1][(z >> (level + 1)) * (cells >> (level + 1)) + (x >> (level + 1))]
                <= tolerance) {
          level++;
        }
        Arrays.fill(levels, z * cells + x, z * cells + x + (1 << level), (byte) level);
        x += 1 << level;
      }
    }
    return levels;
  }

  /**
   * Hangs a quad from each side of a triangle that lies on the edge. Its lower vertices are
   * numbered after all samples.
   */
  private static void addSkirt(ShortBuffer triangles, byte[] edges) {
    int end = triangles.position();
    for (int i = 0; i < end; i++) {
      int from = triangles.get(i);
      int to = edges[from] == 0 ? from : triangles.get(i % 3 == 2 ? i - 2 : i + 1);
      if ((edges[from] & edges[to]) != 0) {
        short below = (short) (from + edges.length);
        triangles.put((short) to).put((short) from).put(below);
        triangles.put((short) to).put(below).put((short) (to + edges.length));
      }
    }
  }

  /** Returns, for each sample, a bit for each edge that it lies on. */
  private static byte[] edges(int cells) {
    int size = cells + 1;
    byte[] edges = new byte[size * size];
    for (int i = 0; i < size; i++) {
      edges[i] |= 1;
      edges[cells * size + i] |= 2;
      edges[i * size] |= 4;
      edges[i * size + cells] |= 8;
    }
    return edges;
  }

  /** Numbers the vertices that are used, as they come. */
  private static final class Vertices {
    final Raster heights;
    final BitSet pinned;
    final short[] numbers;
    final int[] samples;
    final float[] positions;
    int count;

    Vertices(Raster heights, BitSet pinned) {
      this.heights = heights;
      this.pinned = pinned;
      numbers = new short[2 * heights.values().length];
      Arrays.fill(numbers, (short) -1);
      samples = new int[heights.values().length + 4 * heights.window().width()];
      positions = new float[3 * samples.length];
    }

    short number(int vertex) {
      if (numbers[vertex] < 0) {
        int cells = heights.window().width() - 1;
        int sample = vertex % heights.values().length;
        int x = sample % (cells + 1);
        int z = sample / (cells + 1);
        float drop =
            vertex == sample
                ? 0
                : pinned.get(Math.min(z, cells - 1) * cells + Math.min(x, cells - 1))
                    ? SHORT_SKIRT
                    : SKIRT;
        samples[count] = sample;
        positions[3 * count] = x + FLARE * drop * (x == 0 ? -1 : x == cells ? 1 : 0);
        positions[3 * count + 1] =
            heights.values()[sample] - drop * (float) heights.window().spacing();
        positions[3 * count + 2] = z + FLARE * drop * (z == 0 ? -1 : z == cells ? 1 : 0);
        numbers[vertex] = (short) count++;
      }
      return numbers[vertex];
    }
  }
}
