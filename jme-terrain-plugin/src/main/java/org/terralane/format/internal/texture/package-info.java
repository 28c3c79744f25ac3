/** Exports of ground cover and road markings as textures for other engines. */
@NullMarked
package org.terralane.format.internal.texture;

import org.jspecify.annotations.NullMarked;
