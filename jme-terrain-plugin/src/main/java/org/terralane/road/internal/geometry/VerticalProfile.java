package org.terralane.road.internal.geometry;

/**
 * The heights of a road, at each sample of its alignment.
 *
 * @param heights metres at offset 0
 * @param superelevation rise over run toward the right, without the crown
 * @param crown the fall to each side where there is no tilt
 */
public record VerticalProfile(double[] heights, double[] superelevation, double crown) {}
