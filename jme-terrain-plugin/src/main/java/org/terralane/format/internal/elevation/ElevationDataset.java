package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import java.util.List;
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

  /**
   * Reads a window likewise, but never decodes a large one at full resolution if an overview is
   * fine enough, not even to be rid of outliers.
   */
  default float[] readBounded(int left, int top, int columns, int rows, int step) {
    return read(left, top, columns, rows, step);
  }

  /** Tells whether a narrow window costs less than its whole rows. */
  boolean isTiled();

  /** Returns how many samples across one stands for, of those that are decoded for some step. */
  default double reduction(int step) {
    return 1;
  }

  /** Returns the file that a read opens, unless its samples are held. */
  default List<Path> files() {
    return List.of();
  }
}
