/**
 * The road as geometry: its course, its profile over the land, its ribbon, and the earthworks that
 * make the land meet it.
 */
@NullMarked
package org.terralane.road.internal;

import org.jspecify.annotations.NullMarked;
