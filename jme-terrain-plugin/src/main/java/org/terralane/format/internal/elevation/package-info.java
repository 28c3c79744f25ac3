/** Digital elevation models: GeoTIFF, ESRI ASCII, RAW, SRTM and height images. */
@NullMarked
package org.terralane.format.internal.elevation;

import org.jspecify.annotations.NullMarked;
