package org.terralane.format.internal.elevation;

import org.jspecify.annotations.Nullable;

/** An elevation file of which parts can be read. Opening one reads little more than its header. */
public interface ElevationDataset {
  /** Returns its columns. */
  int width();

  /** Returns its rows, of which the first is the northern one. */
  int height();

  /** Returns where it lies, if it says. */
  @Nullable GeoTransform geoTransform();

  /** Tells whether its samples are heights, and not shares of some bits. */
  boolean isInMetres();

  /**
   * Reads a window, with the file's scale, offset and vertical unit applied. Each value is the mean
   * of the valid samples in a block of {@code step} by {@code step}, or NaN if it has none. The
   * window may reach outside the file.
   *
   * @param left the column at which the first block starts
   * @param top its row
   * @param columns blocks across
   * @param rows blocks down
   */
  float[] read(int left, int top, int columns, int rows, int step);
}
