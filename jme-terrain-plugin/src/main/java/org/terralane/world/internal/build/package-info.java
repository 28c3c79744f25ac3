/** Intermediate results of a build, and the disk cache of generated textures. */
@NullMarked
package org.terralane.world.internal.build;

import org.jspecify.annotations.NullMarked;
