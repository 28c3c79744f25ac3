package org.terralane.grid.internal;

/**
 * A node of the quadtree of terrain tiles.
 *
 * @param level 0 is the finest, and each level has twice the spacing of the one before
 * @param column counted from the terrain's west edge; tiles of the horizon may have any
 */
public record TileKey(int level, int column, int row) {
  /** Returns the tile that holds this one, some levels up. */
  public TileKey ancestor(int levels) {
    return new TileKey(level + levels, column >> levels, row >> levels);
  }

  /** Returns a quadrant: 0 is the north-west, 1 the north-east, 2 the south-west and 3 the last. */
  public TileKey child(int quadrant) {
    return new TileKey(level - 1, 2 * column + quadrant % 2, 2 * row + quadrant / 2);
  }
}
