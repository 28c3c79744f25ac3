package org.terralane.vegetation.internal;

/**
 * One thing that stands on the land.
 *
 * @param turn radians about the vertical
 * @param rank a random number in 0..1; those of high rank are the first to go as the distance grows
 */
public record PlantInstance(float x, float y, float z, float turn, float scale, float rank) {}
