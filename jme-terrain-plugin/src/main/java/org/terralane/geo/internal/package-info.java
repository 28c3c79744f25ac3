/**
 * Coordinate reference systems on Proj4J, and the local metric frame that files are brought into.
 */
@NullMarked
package org.terralane.geo.internal;

import org.jspecify.annotations.NullMarked;
