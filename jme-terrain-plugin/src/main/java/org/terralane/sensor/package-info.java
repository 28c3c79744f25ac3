/**
 * Cameras that label what they see. {@link org.terralane.sensor.Sensor} is for a game, and {@link
 * org.terralane.sensor.WorldCamera} for a world alone.
 *
 * <p>A frame is first drawn on the <em>plate</em>: a pinhole picture in linear light, with the
 * truth beside it. The camera's pixels are then taken from that.
 */
@NullMarked
package org.terralane.sensor;

import org.jspecify.annotations.NullMarked;
