/**
 * Points, lines and polygons in GeoJSON and in tables, which center lines and seed contours are
 * both read from.
 */
@NullMarked
package org.terralane.format.internal.vector;

import org.jspecify.annotations.NullMarked;
