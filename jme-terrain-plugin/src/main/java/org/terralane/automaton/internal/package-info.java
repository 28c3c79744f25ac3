/** Runs an automaton on a grid that has no bound. */
@NullMarked
package org.terralane.automaton.internal;

import org.jspecify.annotations.NullMarked;
