/**
 * What the ground is covered with, after Sinvhal (2005): Wang tiles of materials, placed on a grid
 * of cells by an automaton and by the land's height, slope and flow.
 */
@NullMarked
package org.terralane.cover.internal;

import org.jspecify.annotations.NullMarked;
