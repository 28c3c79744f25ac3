package org.terralane.cover.internal;

import org.terralane.grid.Vec3;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.Perlin;

/**
 * A Voronoi cell whose parcels share one frame, in which they are rectangles. The frame's axes, u
 * and v, are turned as those of nearby districts are, and are a little sheared and bent.
 */
final class District {
  /** Metres between the squares of the jittered grid of sites. */
  static final double PITCH = 820;

  /** Metres over which the orientation changes, and those over which the kind of farming does. */
  private static final double TURN_WAVELENGTH = 5200;

  private static final double REGION_WAVELENGTH = 3700;

  /** The greatest shear, and the greatest curvature of an axis, per metre. */
  private static final double SHEAR = 0.22;

  private static final double BEND = 1 / 1500.0;

  private final long id;
  private final double siteX;
  private final double siteZ;
  private final double cos;
  private final double sin;
  private final double shear;
  private final double bendU;
  private final double bendV;
  private final double openness;

  District(long seed, long id, double siteX, double siteZ) {
    this.id = id;
    this.siteX = siteX;
    this.siteZ = siteZ;
    // The tangent of half the angle.
    double turn =
        1.3 * Perlin.at(seed, siteX / TURN_WAVELENGTH + 0.5, siteZ / TURN_WAVELENGTH + 0.5)
            + 0.2 * signed(0);
    cos = (1 - turn * turn) / (1 + turn * turn);
    sin = 2 * turn / (1 + turn * turn);
    shear = SHEAR * signed(1);
    bendU = BEND / 2 * signed(2);
    bendV = BEND / 2 * signed(3);
    openness =
        0.5
            + 0.9 * Perlin.at(seed + 1, siteX / REGION_WAVELENGTH, siteZ / REGION_WAVELENGTH)
            + 0.15 * signed(4);
  }

  long id() {
    return id;
  }

  /** Returns about 0 for small, hedged pastures, and about 1 for large, open, arable fields. */
  double openness() {
    return openness;
  }

  /** Returns a point's v. */
  double across(double x, double z) {
    double ahead = ahead(x, z);
    return cos * (z - siteZ) - sin * (x - siteX) + bendV * ahead * ahead;
  }

  /** Returns a point's u, given its v. */
  double along(double x, double z, double v) {
    return ahead(x, z) + (shear + bendU * v) * v;
  }

  /** Returns the point on the map that has a u and a v. */
  Vec3 point(double u, double v) {
    double ahead = u - (shear + bendU * v) * v;
    double aside = v - bendV * ahead * ahead;
    return new Vec3(siteX + cos * ahead - sin * aside, 0, siteZ + sin * ahead + cos * aside);
  }

  private double ahead(double x, double z) {
    return cos * (x - siteX) + sin * (z - siteZ);
  }

  private double signed(int purpose) {
    return 2 * Hash.unit(id, purpose, 0) - 1;
  }
}
