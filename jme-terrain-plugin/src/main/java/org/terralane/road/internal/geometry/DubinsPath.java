package org.terralane.road.internal.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.terralane.grid.Vec3;

/**
 * The shortest path between two poses whose radius is never below a given one (Dubins, 1957): two
 * arcs with a straight between them, or three arcs.
 *
 * <p>A heading is radians from +X toward +Z, and a turn of +1 increases it.
 *
 * @param turns the sense of each of the three pieces: -1, 0 or +1
 * @param lengths the metres of each
 */
record DubinsPath(Vec3 start, double heading, double radius, int[] turns, double[] lengths) {
  /** Radians short of a full turn that are a rounding error on none. */
  private static final double ROUNDING = 1e-9;

  static DubinsPath between(Vec3 from, double out, Vec3 to, double in, double radius) {
    List<DubinsPath> paths = new ArrayList<>();
    for (int first = -1; first <= 1; first += 2) {
      for (int last = -1; last <= 1; last += 2) {
        Vec3 centers = center(to, in, last * radius).minus(center(from, out, first * radius));
        double apart = centers.length();
        double bearing = headingOf(centers);
        double across = (first - last) * radius;
        if (apart >= Math.abs(across)) {
          double straight = Math.sqrt(apart * apart - across * across);
          double along = bearing + StrictMath.atan2(across, straight);
          double[] lengths = {
            radius * arc(first * (along - out)), straight, radius * arc(last * (in - along))
          };
          paths.add(new DubinsPath(from, out, radius, new int[] {first, 0, last}, lengths));
        }
        if (first == last && apart < 4 * radius) {
          double swing = StrictMath.acos(apart / (4 * radius)) + Math.PI / 2;
          double[] lengths = {
            radius * arc(first * (bearing - out) + swing),
            radius * 2 * swing,
            radius * arc(first * (in - bearing) + swing)
          };
          paths.add(new DubinsPath(from, out, radius, new int[] {first, -first, first}, lengths));
        }
      }
    }
    return Collections.min(paths, Comparator.comparingDouble(DubinsPath::length));
  }

  static double headingOf(Vec3 direction) {
    return StrictMath.atan2(direction.z(), direction.x());
  }

  double length() {
    return lengths[0] + lengths[1] + lengths[2];
  }

  /** Returns the point some metres along it. */
  Vec3 at(double station) {
    Vec3 point = start;
    double angle = heading;
    double left = station;
    for (int piece = 0; piece < turns.length; piece++) {
      double metres = Math.min(left, lengths[piece]);
      double signed = turns[piece] * radius;
      double next = angle + turns[piece] * metres / radius;
      point =
          turns[piece] == 0
              ? point.plus(new Vec3(StrictMath.cos(angle), 0, StrictMath.sin(angle)).times(metres))
              : center(center(point, angle, signed), next, -signed);
      angle = next;
      left -= metres;
    }
    return point;
  }

  /** Returns the center of the circle that a pose turns on, for a radius with the turn's sign. */
  private static Vec3 center(Vec3 point, double heading, double radius) {
    return point.plus(new Vec3(-StrictMath.sin(heading), 0, StrictMath.cos(heading)).times(radius));
  }

  private static double arc(double angle) {
    return Math.max(0, angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI) + ROUNDING));
  }
}
