package org.terralane.format.internal.elevation;

/**
 * The georeference of a north-up raster.
 *
 * @param west the outer edge of the first column
 * @param north the outer edge of the first row
 * @param degrees whether the units are longitude and latitude
 * @param epsg the code of the coordinate system, or 0 if unknown
 */
public record GeoTransform(
    double west, double north, double cellWidth, double cellHeight, boolean degrees, int epsg) {}
