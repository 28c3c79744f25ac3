package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Vec3;
import org.terralane.road.internal.geometry.HorizontalAlignment;

/**
 * The built-in circuit: a country road of about 3.4 km with a long straight, fast bends, an S and a
 * hairpin. It is a layout of our own in the spirit of the Satory test track, not a survey of it.
 */
public final class SatoryLayout {
  /**
   * Metres of smoothing for the transition curves between straights and arcs, which makes the
   * curvature continuous.
   */
  private static final double TRANSITION = 9;

  /** A corner of the polygon that the road follows, and the radius of its fillet. */
  private record Corner(double east, double north, double radius) {
    Vec3 point() {
      return new Vec3(east, 0, -north);
    }
  }

  private static final List<Corner> CORNERS =
      List.of(
          new Corner(555, -245, 150), // the long straight ends in a fast left
          new Corner(685, 65, 170),
          new Corner(430, 290, 130),
          new Corner(205, 120, 85), // the S
          new Corner(20, 270, 85),
          new Corner(-280, 130, 260),
          new Corner(-630, 255, 28), // the hairpin
          new Corner(-665, 195, 28),
          new Corner(-460, 20, 110),
          new Corner(-580, -245, 75));

  /** Where station 0 lies: on the long straight, with the first bend in sight. */
  private static final Vec3 START = new Vec3(60, 0, 245);

  private SatoryLayout() {}

  /** Returns the alignment, centered on the origin and driven counter-clockwise. */
  public static HorizontalAlignment alignment() {
    List<Vec3> line = new ArrayList<>(List.of(START));
    int n = CORNERS.size();
    for (int i = 0; i < n; i++) {
      fillet(
          CORNERS.get((i + n - 1) % n).point(),
          CORNERS.get(i),
          CORNERS.get((i + 1) % n).point(),
          line);
    }
    return HorizontalAlignment.resampled(line, true).smoothed(TRANSITION).centered();
  }

  private static void fillet(Vec3 before, Corner corner, Vec3 after, List<Vec3> line) {
    Vec3 in = corner.point().minus(before).unit();
    Vec3 out = after.minus(corner.point()).unit();
    double turn = StrictMath.acos(in.dot(out));
    Vec3 inward = out.minus(in.times(in.dot(out))).unit();
    Vec3 entry = corner.point().minus(in.times(corner.radius() * StrictMath.tan(turn / 2)));
    int steps = (int) Math.ceil(turn * corner.radius());
    for (int k = 0; k <= steps; k++) {
      double angle = turn * k / steps;
      line.add(
          entry
              .plus(in.times(corner.radius() * StrictMath.sin(angle)))
              .plus(inward.times(corner.radius() * (1 - StrictMath.cos(angle)))));
    }
  }
}
