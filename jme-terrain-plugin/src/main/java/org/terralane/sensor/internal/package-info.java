/** Cameras for captures and for live display, and the false colors of ground truth. */
@NullMarked
package org.terralane.sensor.internal;

import org.jspecify.annotations.NullMarked;
