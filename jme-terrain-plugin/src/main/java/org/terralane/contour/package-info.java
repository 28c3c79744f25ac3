/**
 * The seeds and settings of contour mountains. Coordinates are metres on a map: x east and y north.
 */
@NullMarked
package org.terralane.contour;

import org.jspecify.annotations.NullMarked;
