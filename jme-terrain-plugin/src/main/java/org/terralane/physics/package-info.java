/** A car to drive on a world, and its autopilot. This needs Minie. */
@NullMarked
package org.terralane.physics;

import org.jspecify.annotations.NullMarked;
