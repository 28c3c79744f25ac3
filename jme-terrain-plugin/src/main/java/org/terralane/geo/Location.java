package org.terralane.geo;

/**
 * A place on the earth, in WGS 84.
 *
 * @param longitude degrees east
 * @param latitude degrees north
 * @param altitude metres, in the vertical datum of the terrain's heights
 */
public record Location(double longitude, double latitude, double altitude) {}
