/** The ways to resample, blur, draw on and triangulate a grid. */
@NullMarked
package org.terralane.internal.grid;

import org.jspecify.annotations.NullMarked;
