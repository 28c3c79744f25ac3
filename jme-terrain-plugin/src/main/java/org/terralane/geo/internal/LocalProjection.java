package org.terralane.geo.internal;

import org.terralane.grid.Range;

/**
 * A part of the earth that is small enough to be taken as flat.
 *
 * @param across the degrees of longitude that it spans
 * @param along the degrees of latitude
 */
public record LocalProjection(Range across, Range along) {
  private static final double METRES_PER_DEGREE = 111_195;

  /** A road or a mountain is under this many degrees wide, and over this many metres. */
  private static final double WIDEST = 5;

  /** Tells whether the ranges can be degrees. */
  public boolean exists() {
    return across.low() >= -180 && across.high() <= 360 && along.low() >= -90 && along.high() <= 90;
  }

  /** Tells whether they are more likely degrees than metres. */
  public boolean isLikely() {
    return exists() && Math.max(across.span(), along.span()) < WIDEST;
  }

  /** Returns the metres east of the middle. */
  public double east(double longitude) {
    return (longitude - across.middle())
        * METRES_PER_DEGREE
        * StrictMath.cos(Math.toRadians(along.middle()));
  }

  /** Returns the metres north of the middle. */
  public double north(double latitude) {
    return (latitude - along.middle()) * METRES_PER_DEGREE;
  }
}
