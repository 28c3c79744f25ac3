package org.terralane.format;

import org.jspecify.annotations.Nullable;
import org.terralane.check.Internal;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;

/**
 * A digital elevation model (DEM): the content of a height file.
 *
 * @param heights the stored samples, with any voids filled
 * @param bits 8 or 16 if the samples are normalized integers of that many bits, as in a PNG; 0 if
 *     they are heights
 * @param place the georeference, if the file has one
 */
public record Elevation(HeightField heights, int bits, @Nullable Place place) {

  /**
   * A georeference: where a north-up grid lies.
   *
   * @param west the outer edge of the first column
   * @param north the outer edge of the first row
   * @param degrees whether the units are longitude and latitude
   * @param epsg the code of the coordinate system, or 0 if unknown
   */
  public record Place(
      double west,
      double north,
      double cellWidth,
      double cellHeight,
      boolean degrees,
      int epsg,
      @Internal String definition) {
    /** Takes a PROJ string or WKT too, for a system that the code does not describe. */
    @Internal
    public Place {}

    /** Makes a place in the system of an EPSG code. */
    public Place(
        double west, double north, double cellWidth, double cellHeight, boolean degrees, int epsg) {
      this(west, north, cellWidth, cellHeight, degrees, epsg, "");
    }
  }

  /** Returns terrain as heights in metres, with its samples in their places around the origin. */
  public static Elevation of(Land land) {
    return of(land, 0, 0);
  }

  /** Returns terrain that lies some of its own sides east and south of the origin. */
  public static Elevation of(Land land, int east, int south) {
    double edge = (land.extent() + land.spacing()) / 2;
    return new Elevation(
        land.heights(),
        0,
        new Place(
            east * land.extent() - edge,
            edge - south * land.extent(),
            land.spacing(),
            land.spacing(),
            false,
            0));
  }

  /** Returns a cell's width over its height, on the ground. */
  public double aspect() {
    if (place == null) {
      return 1;
    }
    double latitude = place.north() - place.cellHeight() * heights.height() / 2;
    double aspect =
        place.cellWidth()
            / place.cellHeight()
            * (place.degrees() ? StrictMath.cos(Math.toRadians(latitude)) : 1);
    return aspect > 0 && Double.isFinite(aspect) ? aspect : 1;
  }
}
