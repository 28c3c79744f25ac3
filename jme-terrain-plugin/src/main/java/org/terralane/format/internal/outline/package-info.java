/** Seed contours from GeoJSON, SVG and CSV, and generated contours to GeoJSON and SVG. */
@NullMarked
package org.terralane.format.internal.outline;

import org.jspecify.annotations.NullMarked;
