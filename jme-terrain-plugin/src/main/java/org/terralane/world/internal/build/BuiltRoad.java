package org.terralane.world.internal.build;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.marking.internal.Markings;
import org.terralane.marking.internal.OutlineTable;
import org.terralane.prop.internal.RoadFurniture;
import org.terralane.road.Road;
import org.terralane.road.internal.Earthworks;
import org.terralane.road.internal.Repairs;
import org.terralane.road.internal.RoadSurface;

/**
 * A world's road, ready to draw.
 *
 * @param outlines those of each segment's paint
 * @param earthworks its work on the one grid, or null in a tiled world
 * @param repairs those of each segment
 * @param furniture the guard rails, posts and signs beside it
 * @param notes lines for the user about what in the road's file is not used
 */
public record BuiltRoad(
    RoadSurface surface,
    Markings markings,
    List<OutlineTable> outlines,
    @Nullable Earthworks earthworks,
    List<Repairs> repairs,
    List<RoadFurniture> furniture,
    List<String> notes) {
  /** Returns the road's geometry. */
  public Road road() {
    return surface.road();
  }
}
