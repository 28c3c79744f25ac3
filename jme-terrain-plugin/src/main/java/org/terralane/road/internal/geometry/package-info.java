/**
 * The geometry that a {@code Road} is made of: horizontal alignment, vertical profile and cross
 * section.
 */
@NullMarked
package org.terralane.road.internal.geometry;

import org.jspecify.annotations.NullMarked;
