/** Grows mountains from seed contours, after Misawa, Chiba and Saito. */
@NullMarked
package org.terralane.internal.contour;

import org.jspecify.annotations.NullMarked;
