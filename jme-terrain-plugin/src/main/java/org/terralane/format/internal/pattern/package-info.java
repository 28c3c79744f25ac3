/**
 * Cellular automaton patterns: RLE, Life 1.05 and 1.06, macrocell, {@code .cells} and rows of
 * digits.
 */
@NullMarked
package org.terralane.format.internal.pattern;

import org.jspecify.annotations.NullMarked;
