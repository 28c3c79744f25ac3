/** Two-state cellular automata with any survive/birth rule, evolved 64 cells at a time. */
@NullMarked
package org.terralane.automaton;

import org.jspecify.annotations.NullMarked;
