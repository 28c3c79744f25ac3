package org.terralane.world.internal.build;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.edit.internal.EditedLand;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;

/**
 * The terrain and the road of a world, before its ground cover.
 *
 * @param unedited the land, eroded and graded to meet the road
 * @param heights the same with the edits
 * @param flow the flow accumulation at each sample, 0..1; null without hydraulic erosion
 * @param builtRoad the road, or null if the spec has none
 * @param notes lines for the user about how its files were read
 */
public record Landform(
    EditedLand unedited,
    EditedLand heights,
    @Nullable HeightField flow,
    @Nullable BuiltRoad builtRoad,
    Placement placement,
    List<String> notes) {
  /** Returns the base grid with the edits. */
  public Land land() {
    return heights.grid();
  }
}
