package org.terralane.geo.internal;

/** A point of a map: x is east or longitude, and y is north or latitude. */
public record MapPoint(double x, double y) {
  /** Tells whether both coordinates are numbers. A projection gives NaN outside its domain. */
  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }
}
