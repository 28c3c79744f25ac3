/**
 * The ego vehicle's path through a world, and the settings of each frame under domain
 * randomization.
 */
@NullMarked
package org.terralane.world.internal.drive;

import org.jspecify.annotations.NullMarked;
