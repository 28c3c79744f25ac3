package org.terralane.cover.internal;

import org.terralane.cover.TileEdges;

/** The edge colors of a complete set of eight Wang tiles. */
public final class WangEdges {
  /** The tiles in a built set. */
  public static final int VARIANTS = 8;

  private WangEdges() {}

  /**
   * Returns the edges of one of the eight tiles of a built set, which has two for each north and
   * west pair. An even number of its edges are 1.
   */
  public static TileEdges of(int variant) {
    int north = variant & 1;
    int west = (variant >> 1) & 1;
    int east = variant >> 2;
    return new TileEdges(
        String.valueOf(north),
        String.valueOf(east),
        String.valueOf(north ^ west ^ east),
        String.valueOf(west));
  }
}
