/** Cleaning of GPS recordings: bad fixes, standstills, noise, laps and retraced stretches. */
@NullMarked
package org.terralane.format.internal.road.recording;

import org.jspecify.annotations.NullMarked;
