package org.terralane.internal.vegetation;

/**
 * One thing that stands on the land.
 *
 * @param turn radians about the vertical
 * @param rank a random number in 0..1; those of high rank are the first to go as the distance grows
 */
public record Plant(float x, float y, float z, float turn, float scale, float rank) {}
