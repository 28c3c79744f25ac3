/** The lines in GPX, TCX, KML, GeoJSON and CSV files, and the choice of one road among them. */
@NullMarked
package org.terralane.format.internal.road.line;

import org.jspecify.annotations.NullMarked;
