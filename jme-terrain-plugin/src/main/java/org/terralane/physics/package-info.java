/** Collision for a world, and a car to drive on it. This package alone needs Minie. */
@NullMarked
package org.terralane.physics;

import org.jspecify.annotations.NullMarked;
