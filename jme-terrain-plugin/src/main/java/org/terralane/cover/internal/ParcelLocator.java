package org.terralane.cover.internal;

import org.jspecify.annotations.Nullable;
import org.terralane.grid.Vec3;
import org.terralane.noise.internal.Hash;

/**
 * Finds the parcel at a point, and its nearest boundary. It is for one thread, and keeps what it
 * found last only to save time: the answer depends on the point alone.
 */
final class ParcelLocator {
  /** The share of a grid square within which its site lies. */
  private static final double JITTER = 0.6;

  /** The sites of a square and of those around it. */
  private static final int SITES = 9;

  private static final int SIDES = 4;

  private final long seed;
  private final long[] ids = new long[SITES];
  private final double[] siteX = new double[SITES];
  private final double[] siteZ = new double[SITES];
  private final double[] squared = new double[SITES];

  /** For each site, 1 over twice its distance from the nearest. */
  private final double[] inverseGaps = new double[SITES];

  private double column = Double.NaN;
  private double row = Double.NaN;
  private int nearest = -1;
  private @Nullable District district;
  private @Nullable Parcel parcel;
  private double u;
  private double v;

  /** The nearest boundary: a side of the parcel, or {@link #SIDES} plus a site. */
  private int boundary;

  private double distance;

  ParcelLocator(long seed) {
    this.seed = seed;
  }

  /** Moves to a point, and returns its parcel; that is the same object while it stays in it. */
  Parcel moveTo(double x, double z) {
    District own = districtAt(x, z);
    v = own.across(x, z);
    u = own.along(x, z, v);
    Parcel found = parcel;
    if (found == null || !found.district().equals(own) || !found.contains(u, v)) {
      found = new Parcel(own, u, v);
      parcel = found;
    }
    distance = Double.MAX_VALUE;
    for (int side = 0; side < SIDES; side++) {
      consider(side, found.distanceTo(side, u, v));
    }
    for (int site = 0; site < SITES; site++) {
      if (site != nearest) {
        consider(SIDES + site, (squared[site] - squared[nearest]) * inverseGaps[site]);
      }
    }
    return found;
  }

  /** Returns about how many metres away the nearest boundary is. */
  double distance() {
    return distance;
  }

  /** Tells whether that boundary lies between two districts. */
  boolean isAtDistrictBorder() {
    return boundary >= SIDES;
  }

  /** Returns a hash of that boundary, which is the same from both its sides. */
  long boundaryId(Parcel own) {
    return isAtDistrictBorder() ? ids[nearest] ^ ids[boundary - SIDES] : own.splitOf(boundary);
  }

  /** Returns the nearest point of that boundary, given the point that it has moved to. */
  Vec3 foot(Parcel own, double x, double z) {
    if (!isAtDistrictBorder()) {
      return own.footOn(boundary, u, v);
    }
    int other = boundary - SIDES;
    double share = 2 * distance * inverseGaps[other];
    return new Vec3(
        x + share * (siteX[other] - siteX[nearest]),
        0,
        z + share * (siteZ[other] - siteZ[nearest]));
  }

  private void consider(int candidate, double metres) {
    if (metres < distance) {
      distance = metres;
      boundary = candidate;
    }
  }

  private District districtAt(double x, double z) {
    double east = Math.floor(x * (1 / District.PITCH));
    double south = Math.floor(z * (1 / District.PITCH));
    if (east != column || south != row) {
      loadSites(east, south);
    }
    int best = 0;
    for (int site = 0; site < SITES; site++) {
      squared[site] = squaredDistance(site, x, z);
      best = squared[site] < squared[best] ? site : best;
    }
    if (best != nearest) {
      nearest = best;
      for (int site = 0; site < SITES; site++) {
        inverseGaps[site] = 0.5 / Math.sqrt(squaredDistance(site, siteX[best], siteZ[best]));
      }
    }
    District own = district;
    if (own == null || own.id() != ids[best]) {
      own = new District(seed, ids[best], siteX[best], siteZ[best]);
      district = own;
    }
    return own;
  }

  private void loadSites(double east, double south) {
    column = east;
    row = south;
    nearest = -1;
    for (int site = 0; site < SITES; site++) {
      int i = (int) east + site % 3 - 1;
      int j = (int) south + site / 3 - 1;
      ids[site] = Hash.of(seed, i, j);
      siteX[site] = District.PITCH * (i + 0.5 + JITTER * (Hash.unit(ids[site], 0, 3) - 0.5));
      siteZ[site] = District.PITCH * (j + 0.5 + JITTER * (Hash.unit(ids[site], 1, 3) - 0.5));
    }
  }

  private double squaredDistance(int site, double x, double z) {
    return (x - siteX[site]) * (x - siteX[site]) + (z - siteZ[site]) * (z - siteZ[site]);
  }
}
