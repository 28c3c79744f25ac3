package org.terralane.cover.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.PixelOps;

/**
 * The materials of a world. Their tiles are numbered in one sequence, as the layers of a texture
 * array.
 */
public final class MaterialPalette {
  /** The layers that every OpenGL 3 driver allows, and that a byte can number. */
  private static final int MAX_TILES = 256;

  private final List<TileSet> materials;
  private final List<Tile> tiles;
  private final int[] materialOfLayer;
  private final int[] firstLayers;
  private final List<String> names;
  private final List<Vec3> colors;

  /** Makes a palette of at most 256 tiles, which is 32 built materials. */
  public MaterialPalette(List<TileSet> materials) {
    this.materials = List.copyOf(materials);
    tiles = materials.stream().flatMap(set -> set.tiles().stream()).toList();
    names = materials.stream().map(TileSet::name).toList();
    colors = tiles.stream().map(tile -> PixelOps.meanColor(tile.image())).toList();
    materialOfLayer =
        IntStream.range(0, materials.size())
            .flatMap(i -> materials.get(i).tiles().stream().mapToInt(tile -> i))
            .toArray();
    firstLayers = new int[materials.size()];
    for (int layer = tiles.size() - 1; layer >= 0; layer--) {
      firstLayers[materialOfLayer[layer]] = layer;
    }
    if (tiles.size() > MAX_TILES) {
      throw new BadInputException(
          "the cover's materials have " + tiles.size() + " tiles, and the limit is " + MAX_TILES);
    }
  }

  /** Returns the materials. */
  public List<TileSet> materials() {
    return materials;
  }

  /** Returns all tiles, by layer. */
  public List<Tile> tiles() {
    return tiles;
  }

  /** Returns the number of the material that a layer belongs to. */
  public int materialOf(int layer) {
    return materialOfLayer[layer];
  }

  /** Returns a material's number, or -1. */
  public int indexOf(String name) {
    return names.indexOf(name);
  }

  /** Tells whether all materials can fade into each other. */
  public boolean blends() {
    return materials.stream().allMatch(TileSet::blends);
  }

  /** Returns the layer of a material's first tile. */
  public int firstLayer(int material) {
    return firstLayers[material];
  }

  /** Returns the mean color of a layer, in the tile's encoding. */
  public Vec3 meanColor(int layer) {
    return colors.get(layer);
  }
}
