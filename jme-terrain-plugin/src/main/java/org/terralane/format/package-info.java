/**
 * Heightmap files and cellular automaton pattern files. Readers report bad input as one line with
 * the file, the place and the cause; writers are atomic.
 */
@NullMarked
package org.terralane.format;

import org.jspecify.annotations.NullMarked;
