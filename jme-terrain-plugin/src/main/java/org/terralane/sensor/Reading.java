package org.terralane.sensor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sensor sample: one frame with its time, lane lines and optical flow.
 *
 * @param index the frame's number, from 0
 * @param time simulated seconds
 * @param lanes the lane lines ahead; none without a road near the camera
 * @param flow forward optical flow: for each pixel the x and y that lead to where its point lies in
 *     the next frame, or NaN if that is not known; null unless the camera asks for it
 */
public record Reading(
    int index, double time, Frame frame, List<Lane> lanes, float @Nullable [] flow) {}
