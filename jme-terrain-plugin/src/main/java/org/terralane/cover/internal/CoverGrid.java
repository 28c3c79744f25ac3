package org.terralane.cover.internal;

import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.cover.Layout;

/** Sizes the grid of cover cells. */
public final class CoverGrid {
  private static final int MAX_CELLS = 2048;

  private static final int DEFAULT_CELLS = 1024;

  private static final double DEFAULT_CELL_SIZE = 4;

  private CoverGrid() {}

  /** Returns the cells per side of a terrain. They fill it exactly, so their size is rounded. */
  public static int cells(Layout layout, double extent) {
    double cellSize = layout.cellSize();
    long cells =
        Math.max(
            2,
            Math.round(
                extent
                    / (cellSize == 0
                        ? Math.max(DEFAULT_CELL_SIZE, extent / DEFAULT_CELLS)
                        : cellSize)));
    if (cells > MAX_CELLS) {
      throw new BadInputException(
          "cover.cellSize must be "
              + Require.plain(Math.ceil(100 * extent / MAX_CELLS) / 100)
              + " m or more on this terrain, which holds "
              + MAX_CELLS
              + " cells a side at most");
    }
    return (int) cells;
  }
}
