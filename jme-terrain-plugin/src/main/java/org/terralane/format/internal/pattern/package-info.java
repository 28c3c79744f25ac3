/** Cellular automaton patterns: RLE, {@code .cells} and rows of digits. */
@NullMarked
package org.terralane.format.internal.pattern;

import org.jspecify.annotations.NullMarked;
