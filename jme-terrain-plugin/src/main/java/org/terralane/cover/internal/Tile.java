package org.terralane.cover.internal;

import org.terralane.cover.TileEdges;
import org.terralane.grid.Pixels;

/**
 * One square of ground.
 *
 * @param weight how often it is taken, against the other tiles of its material that fit
 * @param image {@link #SIZE} pixels a side: the square roots of the albedo, and a height
 */
public record Tile(TileEdges edges, double weight, Pixels image) {
  /** Pixels per side. */
  public static final int SIZE = 256;
}
