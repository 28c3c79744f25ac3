/**
 * The render pipeline of a camera. The scene is drawn into a supersampled pinhole target, in linear
 * light and with its ground truth; post-processing resolves that to the camera's pixels.
 */
@NullMarked
package org.terralane.sensor.internal.pipeline;

import org.jspecify.annotations.NullMarked;
