package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Vec3;

/** The points on the side of a plane that its unit normal points to. */
record HalfSpace(Vec3 origin, Vec3 normal) {
  /** Returns what lies to the right of the way from one point of the map to another. */
  static HalfSpace rightOf(Vec3 from, Vec3 to) {
    return new HalfSpace(from, to.minus(from).cross(Vec3.UP).unit());
  }

  /** Returns the metres that a point lies inside; outside they are negative. */
  double depth(Vec3 point) {
    return point.minus(origin).dot(normal);
  }

  HalfSpace grown(double metres) {
    return new HalfSpace(origin.minus(normal.times(metres)), normal);
  }

  HalfSpace complement() {
    return new HalfSpace(origin, normal.times(-1));
  }

  /** Returns the part of a convex polygon that is inside, by Sutherland-Hodgman clipping. */
  List<Vec3> clip(List<Vec3> polygon) {
    List<Vec3> inside = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Vec3 from = polygon.get(i);
      Vec3 to = polygon.get((i + 1) % polygon.size());
      double a = depth(from);
      double b = depth(to);
      if (a >= 0) {
        inside.add(from);
      }
      if ((a >= 0) != (b >= 0)) {
        inside.add(from.plus(to.minus(from).times(a / (a - b))));
      }
    }
    return inside;
  }
}
