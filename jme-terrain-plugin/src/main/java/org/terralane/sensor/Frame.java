package org.terralane.sensor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Pixels;
import org.terralane.render.Label;
import org.terralane.world.Lens;
import org.terralane.world.Pose;

/**
 * One camera image with its ground truth. Rows go from the top.
 *
 * @param picture sRGB
 * @param labels semantic segmentation: the {@link Label} id at each pixel's center
 * @param paint the label of the lane line whose paint is there, or 0
 * @param shape the same for the line as first painted
 * @param depth metres along the optical axis, or 0 for sky
 * @param classes the built-in labels, and those that a game put in the scene, by id
 * @param instances null unless the camera asks for them
 * @param normals x, y and z of each pixel's unit normal in the camera's axes, and zeros for sky;
 *     null unless the camera asks for them
 */
public record Frame(
    Lens lens,
    Pose pose,
    Pixels picture,
    Pixels labels,
    Pixels paint,
    Pixels shape,
    float[] depth,
    List<Label> classes,
    @Nullable InstanceMask instances,
    float @Nullable [] normals) {}
