/**
 * Mountains grown from seed contours, after Misawa, Chiba and Saito. Coordinates are metres on a
 * map: x east and y north.
 */
@NullMarked
package org.terralane.contour;

import org.jspecify.annotations.NullMarked;
