package org.terralane.grid;

/** A 3D vector, as a point or direction in metres: +X east, +Y up, -Z north. */
public record Vec3(double x, double y, double z) {
  /** Straight up. */
  public static final Vec3 UP = new Vec3(0, 1, 0);

  /** Returns the sum. */
  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  /** Returns the difference. */
  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  /** Returns this vector scaled. */
  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  /** Returns the dot product. */
  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Returns the right-handed cross product. */
  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns the length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Returns this vector normalized to length 1. */
  public Vec3 unit() {
    return times(1 / length());
  }
}
