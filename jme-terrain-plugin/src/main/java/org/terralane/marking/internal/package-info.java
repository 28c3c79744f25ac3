/** Lays lines and symbols along a road, and paints their worn decals. */
@NullMarked
package org.terralane.marking.internal;

import org.jspecify.annotations.NullMarked;
