package org.terralane.grid.internal;

/** An axis-aligned box on the map, in metres. */
public record Box(double west, double north, double east, double south) {
  /** Returns the square that reaches some metres each way from a point. */
  public static Box around(double x, double z, double reach) {
    return new Box(x - reach, z - reach, x + reach, z + reach);
  }

  /** Returns the box with some metres more on every side. */
  public Box grown(double by) {
    return new Box(west - by, north - by, east + by, south + by);
  }

  /** Returns the least box that holds this one and another. */
  public Box union(Box other) {
    return new Box(
        Math.min(west, other.west), Math.min(north, other.north),
        Math.max(east, other.east), Math.max(south, other.south));
  }

  /** Tells whether two boxes overlap or touch. */
  public boolean intersects(Box other) {
    return west <= other.east && other.west <= east && north <= other.south && other.north <= south;
  }

  /** Tells whether it holds a point. Boxes that tile the map hold each point once. */
  public boolean contains(double x, double z) {
    return x >= west && x < east && z >= north && z < south;
  }

  /** Returns the metres to a point, which is 0 within. */
  public double distanceTo(double x, double z) {
    double across = Math.max(0, Math.max(west - x, x - east));
    double down = Math.max(0, Math.max(north - z, z - south));
    return Math.sqrt(across * across + down * down);
  }
}
