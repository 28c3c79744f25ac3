package org.terralane.sensor;

import org.terralane.grid.Pixels;
import org.terralane.render.SurfaceClass;
import org.terralane.world.Pose;

/**
 * One picture with its truth. Rows go from the top.
 *
 * @param picture sRGB
 * @param labels the {@link SurfaceClass} id at each pixel's center
 * @param paint the label of the line whose paint is there, or 0
 * @param shape the same for the line as first painted
 * @param depth metres along the optical axis, or 0 for sky
 */
public record Frame(
    Lens lens,
    Pose pose,
    Pixels picture,
    Pixels labels,
    Pixels paint,
    Pixels shape,
    float[] depth) {}
