package org.terralane.format.internal.elevation;

import java.util.List;

/**
 * The stored samples of one band, as a format's decoder gives them: row by row, in the file's
 * order.
 */
interface RasterSource {
  int width();

  int height();

  /** Gives the rows of a region within the raster. A sample that the file leaves out is NaN. */
  void read(Region region, RowSink sink);

  /** Tells whether a wide region costs no more when it is read in narrow parts. */
  default boolean isTiled() {
    return false;
  }

  /** Returns the coarser copies that the file holds of the same area. */
  default List<RasterSource> overviews() {
    return List.of();
  }

  /** A rectangle of samples. */
  record Region(int left, int top, int width, int height) {
    int right() {
      return left + width;
    }

    int bottom() {
      return top + height;
    }
  }

  /** Takes rows from the top down. */
  interface RowSink {
    /** Takes the region's part of a row, which it may change but must not keep. */
    void accept(int y, float[] row);
  }
}
