/**
 * Randomness as a pure function of seed and position: hashes, gradient noise and its fractal sums.
 */
@NullMarked
package org.terralane.noise.internal;

import org.jspecify.annotations.NullMarked;
