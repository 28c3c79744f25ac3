/** Lays lines and symbols along a road, and paints their worn decals. */
@NullMarked
package org.terralane.internal.marking;

import org.jspecify.annotations.NullMarked;
