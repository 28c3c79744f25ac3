package org.terralane.internal.world;

import java.util.BitSet;
import java.util.List;
import org.terralane.internal.marking.Markings;
import org.terralane.internal.marking.Outlines;
import org.terralane.internal.prop.Furniture;
import org.terralane.internal.road.Repairs;
import org.terralane.internal.road.Ribbon;
import org.terralane.road.Road;

/**
 * A world's road, ready to draw.
 *
 * @param outlines those of each piece's paint
 * @param underRoad the terrain's cells that lie below it, at {@code row * (size - 1) + column}
 * @param repairs those of each piece
 * @param furniture what stands beside it
 * @param notes lines for the user about what in the road's file is not used
 */
public record Roadway(
    Ribbon ribbon,
    Markings markings,
    List<Outlines> outlines,
    BitSet underRoad,
    List<Repairs> repairs,
    List<Furniture> furniture,
    List<String> notes) {
  /** Returns the road's geometry. */
  public Road road() {
    return ribbon.road();
  }
}
