package org.terralane.cover.internal;

import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;

/**
 * A leaf of a district's binary space partition: a rectangle of its frame, less what lies in other
 * districts. Its sides are numbered: least u, greatest u, least v, greatest v.
 */
final class Parcel {
  /** Half the side of the partition's root, which holds any district. */
  private static final double ROOT = 1.6 * District.PITCH;

  /** The square metres above which a parcel is split, in the most closed and most open country. */
  private static final double SMALL = 22_000;

  private static final double LARGE = 70_000;

  /** How many times longer than wide a parcel tends to be. */
  private static final double ASPECT = 1.45;

  private final District district;
  private final long id;
  private final double[] sides = {-ROOT, ROOT, -ROOT, ROOT};

  /** The split that made each side, which the parcels on its other side know too. */
  private final long[] splits = new long[4];

  /** Finds the one that holds a point of a district's frame. */
  Parcel(District district, double u, double v) {
    this.district = district;
    double area = ScalarMath.mix(SMALL, LARGE, ScalarMath.clamp(district.openness(), 0, 1));
    long node = district.id();
    while ((sides[1] - sides[0]) * (sides[3] - sides[2]) > area * (0.45 + 1.3 * unit(node, 0))) {
      int low = sides[1] - sides[0] > ASPECT * (sides[3] - sides[2]) ? 0 : 2;
      double cut = ScalarMath.mix(sides[low], sides[low + 1], 0.3 + 0.4 * unit(node, 1));
      int side = (low == 0 ? u : v) < cut ? low + 1 : low;
      sides[side] = cut;
      splits[side] = node;
      node = Hash.of(node, side, 1);
    }
    id = node;
  }

  District district() {
    return district;
  }

  /** Returns one of its four random numbers, in 0..1. */
  double random(int purpose) {
    return unit(Hash.of(id, 0, 2), purpose);
  }

  /** Returns the middle of its rectangle, on the map. */
  Vec3 middle() {
    return district.point((sides[0] + sides[1]) / 2, (sides[2] + sides[3]) / 2);
  }

  boolean contains(double u, double v) {
    return u >= sides[0] && u < sides[1] && v >= sides[2] && v < sides[3];
  }

  /** Returns the distance in the frame from a point within to a side. */
  double distanceTo(int side, double u, double v) {
    return Math.abs((side < 2 ? u : v) - sides[side]);
  }

  /** Returns the point of a side that is nearest in the frame, on the map. */
  Vec3 footOn(int side, double u, double v) {
    return side < 2 ? district.point(sides[side], v) : district.point(u, sides[side]);
  }

  long splitOf(int side) {
    return splits[side];
  }

  /** Returns one of the four 16-bit parts of a hash, in 0..1. */
  private static double unit(long bits, int part) {
    return ((bits >>> (Short.SIZE * part)) & 0xFFFF) * 0x1p-16;
  }
}
