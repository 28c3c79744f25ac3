/**
 * What a world is ({@link org.terralane.world.WorldSpec}), its scene files and presets, and the
 * staged build from a spec to plain data.
 */
@NullMarked
package org.terralane.world;

import org.jspecify.annotations.NullMarked;
