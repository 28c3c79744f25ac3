package org.terralane.format.internal.elevation;

import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.geo.internal.Crs;

/**
 * The georeference of a north-up raster.
 *
 * @param west the outer edge of the first column
 * @param north the outer edge of the first row
 * @param degrees whether the units are longitude and latitude
 * @param epsg the code of the coordinate system, or 0 if unknown
 * @param definition the system as a PROJ string or WKT, where the code does not say it all; else
 *     empty
 */
public record GeoTransform(
    double west,
    double north,
    double cellWidth,
    double cellHeight,
    boolean degrees,
    int epsg,
    String definition) {
  /** Makes one whose code says all that is known. */
  public GeoTransform(
      double west, double north, double cellWidth, double cellHeight, boolean degrees, int epsg) {
    this(west, north, cellWidth, cellHeight, degrees, epsg, "");
  }

  /**
   * Returns the coordinate system, or null for a local one.
   *
   * @throws BadInputException if it is not known
   */
  public @Nullable Crs crs() {
    return !definition.isEmpty()
        ? Crs.parse(definition)
        : epsg != 0 ? Crs.ofEpsg(epsg) : degrees ? Crs.WGS84 : null;
  }
}
