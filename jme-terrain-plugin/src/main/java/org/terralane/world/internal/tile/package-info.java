/** The maps and meshes of terrain tiles, as plain data. */
@NullMarked
package org.terralane.world.internal.tile;

import org.jspecify.annotations.NullMarked;
