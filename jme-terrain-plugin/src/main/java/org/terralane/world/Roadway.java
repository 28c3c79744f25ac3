package org.terralane.world;

import java.util.BitSet;
import org.terralane.grid.Pixels;
import org.terralane.marking.Markings;
import org.terralane.road.Ribbon;
import org.terralane.road.Road;

/**
 * A world's road, ready to draw.
 *
 * @param underRoad the terrain's cells that lie below it, at {@code row * (size - 1) + column}
 * @param bitumen the tile of its surface
 */
public record Roadway(Ribbon ribbon, Markings markings, BitSet underRoad, Pixels bitumen) {
  /** Returns the road's geometry. */
  public Road road() {
    return ribbon.road();
  }
}
