package org.terralane.geo.internal;

import org.terralane.grid.Range;

/**
 * An equirectangular projection about the middle of a bounding box that is small enough to be taken
 * as flat.
 *
 * @param longitudes the box's degrees of longitude
 * @param latitudes its degrees of latitude
 */
public record LocalProjection(Range longitudes, Range latitudes) {
  private static final double METRES_PER_DEGREE = 111_195;

  /** A road or a mountain is under this many degrees wide, and over this many metres. */
  private static final double MAX_SPAN = 5;

  /** Tells whether the ranges can be degrees. */
  public boolean isValid() {
    return longitudes.low() >= -180
        && longitudes.high() <= 360
        && latitudes.low() >= -90
        && latitudes.high() <= 90;
  }

  /** Tells whether they are more likely degrees than metres. */
  public boolean isLikelyDegrees() {
    return isValid() && Math.max(longitudes.span(), latitudes.span()) < MAX_SPAN;
  }

  /** Returns the metres east of the middle. */
  public double east(double longitude) {
    return (longitude - longitudes.middle())
        * METRES_PER_DEGREE
        * StrictMath.cos(Math.toRadians(latitudes.middle()));
  }

  /** Returns the metres north of the middle. */
  public double north(double latitude) {
    return (latitude - latitudes.middle()) * METRES_PER_DEGREE;
  }
}
