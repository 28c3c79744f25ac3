/** The ways to resample, blur, draw on and triangulate a grid. */
@NullMarked
package org.terralane.grid.internal;

import org.jspecify.annotations.NullMarked;
