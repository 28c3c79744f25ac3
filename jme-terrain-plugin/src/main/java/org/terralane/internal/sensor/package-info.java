/**
 * How a camera draws. A frame is first drawn on the <em>plate</em>: a pinhole picture in linear
 * light, with the truth beside it. The camera's pixels are then taken from that.
 */
@NullMarked
package org.terralane.internal.sensor;

import org.jspecify.annotations.NullMarked;
