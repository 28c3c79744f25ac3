package org.terralane.vegetation.internal;

/**
 * One placed plant, rock or building.
 *
 * @param yaw radians about the vertical
 * @param rank a random number in 0..1; those of high rank are the first to be culled as the
 *     distance grows
 */
public record PlantInstance(float x, float y, float z, float yaw, float scale, float rank) {}
