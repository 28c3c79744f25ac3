/**
 * Randomness as a pure function of seed and position: hashes, Perlin and simplex noise, and fBm.
 */
@NullMarked
package org.terralane.noise.internal;

import org.jspecify.annotations.NullMarked;
