package org.terralane.format;

/** What the coordinates in a file of seed contours are. */
public enum SeedUnits {
  /**
   * Those of the file's coordinate system. With none, degrees in a GeoJSON file whose contours fit
   * the globe and span under 5 units; otherwise metres.
   */
  AUTO,
  /** Metres. */
  METRES,
  /** Longitude and latitude, which become metres from the contours' middle. */
  DEGREES
}
