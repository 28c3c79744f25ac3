/** Collision shapes of a world and a car, and the loading of Bullet. This needs Minie. */
@NullMarked
package org.terralane.physics.internal.collision;

import org.jspecify.annotations.NullMarked;
