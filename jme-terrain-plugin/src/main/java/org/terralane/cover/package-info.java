/** What the ground is covered with: where each material lies, and the textures that draw them. */
@NullMarked
package org.terralane.cover;

import org.jspecify.annotations.NullMarked;
