/**
 * Randomness as a pure function of seed and position: hashes, gradient noise and its fractal sums.
 */
@NullMarked
package org.terralane.internal.noise;

import org.jspecify.annotations.NullMarked;
