package org.terralane.cover;

import java.util.List;
import org.terralane.check.Internal;

/**
 * The colors of a Wang tile's edges. Two tiles may be neighbours if the edges that meet have one
 * color. Those of north and south are unrelated to those of east and west.
 */
public record TileEdges(String north, String east, String south, String west) {
  /** The tiles in a built set. */
  @Internal public static final int VARIANTS = 8;

  /**
   * Returns the edges of one of the eight tiles of a built set, which has two for each north and
   * west pair. An even number of its edges are 1.
   */
  @Internal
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

  /** Returns north, east, south and west. */
  public List<String> clockwise() {
    return List.of(north, east, south, west);
  }
}
