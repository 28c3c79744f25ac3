package org.terralane.cover.internal;

import org.terralane.automaton.Cells;
import org.terralane.grid.Pixels;

/**
 * The tile of each cell.
 *
 * @param population the automaton's final states
 * @param layers each cell's layer in the palette, and its {@link GroundLook#edgeDistance}
 */
public record TileMap(MaterialPalette palette, Cells population, Pixels layers) {
  /** Returns the cells per side. */
  public int cells() {
    return layers.width();
  }

  /** Returns a cell's tile. */
  public Tile tile(int column, int row) {
    return palette.tiles().get(layers.get(column, row, 0));
  }

  /** Returns the number of a cell's material. */
  public int material(int column, int row) {
    return palette.materialOf(layers.get(column, row, 0));
  }
}
