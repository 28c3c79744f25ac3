package org.terralane.sensor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a camera tells of one instant.
 *
 * @param index the frame's number, from 0
 * @param time simulated seconds
 * @param lanes the road's lines ahead; none without a road under the camera
 * @param flow see {@link Flow}; null unless the camera asks for it
 */
public record Reading(
    int index, double time, Frame frame, List<Lane> lanes, float @Nullable [] flow) {}
