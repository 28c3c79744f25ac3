/**
 * What a world is ({@link org.terralane.world.WorldSpec} and its parts), and the staged build from
 * a spec to plain data.
 */
@NullMarked
package org.terralane.world;

import org.jspecify.annotations.NullMarked;
