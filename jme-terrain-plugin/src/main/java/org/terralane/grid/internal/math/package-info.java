/**
 * Scalar math and Catmull-Rom resampling on plain arrays, which the grids themselves are built on.
 */
@NullMarked
package org.terralane.grid.internal.math;

import org.jspecify.annotations.NullMarked;
