/**
 * Procedural terrain and roads for jMonkeyEngine. A game starts at {@link
 * org.terralane.TerralaneState} and {@link org.terralane.world.WorldSpec}.
 */
@NullMarked
package org.terralane;

import org.jspecify.annotations.NullMarked;
