package org.terralane.world.internal.build;

import org.jspecify.annotations.Nullable;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;

/**
 * The shape of a world, before it is covered.
 *
 * @param land the terrain, eroded and graded to meet the road
 * @param flow how much water ran over each sample, 0..1; null without hydraulic erosion
 * @param roadway the road, or null if the spec has none
 */
public record Landform(Land land, @Nullable HeightField flow, @Nullable BuiltRoad roadway) {}
