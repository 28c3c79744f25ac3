package org.terralane.format.internal.road.recording;

import org.terralane.grid.Vec3;

/**
 * A point of a recording.
 *
 * @param point metres in world axes, at height 0
 * @param time when it was taken, in any unit, or NaN
 * @param source the index of the file's point that it is, or that it comes from
 */
public record Fix(Vec3 point, double time, int source) {
  double distanceTo(Fix other) {
    return point.minus(other.point).length();
  }

  Fix movedTo(Vec3 other) {
    return new Fix(other, time, source);
  }

  /** Returns the fix at a share of the way to another. */
  Fix toward(Fix other, double share) {
    return (share < 0.5 ? this : other).movedTo(point.plus(other.point.minus(point).times(share)));
  }
}
