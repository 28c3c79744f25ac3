package org.terralane.cover;

import java.util.List;
import org.terralane.grid.Pixels;

/**
 * One square of ground. Two tiles may be neighbours if the edges that meet have one color.
 *
 * @param weight how often it is taken, against the other tiles of its material that fit
 * @param image {@link #SIZE} pixels a side: the square roots of the albedo, and a height
 */
public record Tile(Edges edges, double weight, Pixels image) {
  /** Pixels per side. */
  public static final int SIZE = 256;

  /**
   * The colors of a tile's edges. Those of north and south are unrelated to those of east and west.
   */
  public record Edges(String north, String east, String south, String west) {
    /** The tiles in a built set. */
    public static final int VARIANTS = 8;

    /**
     * Returns the edges of one of the eight tiles of a built set, which has two for each north and
     * west pair. An even number of its edges are 1.
     */
    public static Edges of(int variant) {
      int north = variant & 1;
      int west = (variant >> 1) & 1;
      int east = variant >> 2;
      return new Edges(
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
}
