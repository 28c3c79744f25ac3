package org.terralane.format.internal.elevation;

/** A way to read block means of one file. */
@FunctionalInterface
interface BlockReader {
  /** Returns a window, as {@link ElevationDataset#read} does. */
  float[] read(int left, int top, int columns, int rows, int step);
}
