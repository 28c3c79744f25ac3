/**
 * Grows mountains from seed contours, after Misawa, Chiba and Saito, and interpolates contour maps.
 */
@NullMarked
package org.terralane.contour.internal;

import org.jspecify.annotations.NullMarked;
