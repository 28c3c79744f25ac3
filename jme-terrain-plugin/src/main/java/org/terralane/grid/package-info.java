/**
 * Values on regular grids: height fields, pixels and masks, and the ways to resample and
 * triangulate them. Row 0 is north.
 */
@NullMarked
package org.terralane.grid;

import org.jspecify.annotations.NullMarked;
