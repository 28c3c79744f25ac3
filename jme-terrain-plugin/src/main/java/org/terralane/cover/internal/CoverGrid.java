package org.terralane.cover.internal;

import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.cover.Layout;
import org.terralane.grid.internal.Lattice;

/** Sizes the grid of cover cells. */
public final class CoverGrid {
  private static final int MAX_CELLS = 2048;

  private static final int DEFAULT_CELLS = 1024;

  private static final double DEFAULT_CELL_SIZE = 4;

  private CoverGrid() {}

  /** Returns the cells per side of a terrain. They fill it exactly, so their size is rounded. */
  public static int cells(Layout layout, Lattice lattice) {
    double extent = lattice.extent();
    double cellSize = layout.cellSize();
    double coarsest = lattice.isTiled() ? lattice.spacing(0) : extent / DEFAULT_CELLS;
    long cells =
        Math.max(
            2,
            Math.round(
                extent / (cellSize == 0 ? Math.max(DEFAULT_CELL_SIZE, coarsest) : cellSize)));
    if (cells > MAX_CELLS && !lattice.isTiled()) {
      throw new BadInputException(
          "cover.cellSize must be "
              + Require.plain(Math.ceil(100 * extent / MAX_CELLS) / 100)
              + " m or more on this terrain, which holds "
              + MAX_CELLS
              + " cells a side at most without terrain.resolution");
    }
    return (int) cells;
  }

  /**
   * Returns the side of the automaton's torus, which on a tiled world is smaller than the terrain.
   */
  public static int torusCells(int cells, Lattice lattice, boolean fromPattern) {
    return lattice.isTiled() ? Math.min(cells, fromPattern ? MAX_CELLS : DEFAULT_CELLS) : cells;
  }
}
