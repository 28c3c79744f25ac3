/**
 * Two-state cellular automata with any survive/birth rule, evolved bit-parallel, 64 cells to a
 * word.
 */
@NullMarked
package org.terralane.automaton;

import org.jspecify.annotations.NullMarked;
