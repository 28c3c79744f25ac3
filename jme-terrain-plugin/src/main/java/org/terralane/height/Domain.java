package org.terralane.height;

/**
 * The square of land that a source is asked for, centered on the origin.
 *
 * @param size samples per side
 * @param extent metres per side
 * @param seed the source's own seed, derived from the scene's
 */
public record Domain(int size, double extent, long seed) {
  /** Returns the x of a column, or the z of a row, in metres. */
  public double toMetres(int index) {
    return index * extent / (size - 1) - extent / 2;
  }
}
