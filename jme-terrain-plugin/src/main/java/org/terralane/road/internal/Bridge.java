package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Land;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.SelfCrossing;

/**
 * The stretch of a road that spans a lower one: a concrete deck with parapets, on piers where it is
 * long. The graded land slopes down beneath its ends.
 *
 * @param span the stations between which the land lies too far below for a verge; on a closed road
 *     they may run past either end
 */
public record Bridge(Road road, Range span) {
  /** Metres of air under a verge from which a bridge is needed. */
  private static final double DROP = 0.45;

  /** Metres that the deck runs on into the embankment. */
  private static final double BEARING = 4;

  private static final double DEPTH = 0.9;
  private static final double PARAPET_HEIGHT = 0.85;
  private static final double PARAPET_WIDTH = 0.35;

  /** Metres between rows of vertices, and at least between piers. */
  private static final double ROW = 1;

  private static final double PIER_SPACING = 14;
  private static final double PIER_THICKNESS = 0.7;

  /** Metres of air under the deck below which a pier is not worth building. */
  private static final double MIN_PIER_HEIGHT = 2.5;

  /** Returns the bridges of a road on graded land. Crossings that lie close share one. */
  public static List<Bridge> of(Road road, List<SelfCrossing> crossings, Land land) {
    List<Bridge> bridges = new ArrayList<>();
    for (SelfCrossing crossing : crossings) {
      double first = crossing.first().middle();
      double second = crossing.second().middle();
      double upper = road.height(first, 0) > road.height(second, 0) ? first : second;
      if (bridges.stream().noneMatch(bridge -> bridge.carries(upper))) {
        bridges.add(
            new Bridge(
                road, new Range(abutment(road, land, upper, -1), abutment(road, land, upper, 1))));
      }
    }
    return List.copyOf(bridges);
  }

  /** Tells whether a station lies within the span. */
  public boolean carries(double station) {
    double past = station - span.low();
    return (road.alignment().closed()
            ? road.alignment().within(past)
            : past < 0 ? Double.MAX_VALUE : past)
        <= span.span();
  }

  /**
   * Returns the concrete. A vertex's second texture coordinate is its metres below the pavement.
   */
  public TriangleMesh structure(Land land) {
    TriangleMesh.Builder mesh = new TriangleMesh.Builder();
    double from = span.low() - BEARING;
    double length = span.span() + 2 * BEARING;
    int rows = (int) Math.ceil(length / ROW);
    List<List<Vec3>> rings = new ArrayList<>();
    for (int row = 0; row <= rows; row++) {
      double along = length * row / rows;
      // The parapets slope into the ground at their ends.
      rings.add(ring(from + along, Math.min(1, Math.min(along, length - along) / BEARING)));
    }
    double[] drops = {0, -PARAPET_HEIGHT, -PARAPET_HEIGHT, 0.3, DEPTH};
    for (int row = 0; row < rows; row++) {
      List<Vec3> near = rings.get(row);
      List<Vec3> far = rings.get(row + 1);
      for (int i = 0; i + 1 < near.size(); i++) {
        face(
            mesh,
            List.of(near.get(i), near.get(i + 1), far.get(i), far.get(i + 1)),
            from + length * row / rows,
            drops[Math.min(i, near.size() - 1 - i)],
            drops[Math.min(i + 1, near.size() - 2 - i)]);
      }
    }
    double last = Double.NEGATIVE_INFINITY;
    for (double station = span.low(); station <= span.high(); station += ROW) {
      if (station - last >= PIER_SPACING && suitsPier(station, land)) {
        pier(mesh, station, land);
        last = station;
      }
    }
    return mesh.build();
  }

  /** Returns the outline from the right edge, over its parapet and under the deck, to the left. */
  private List<Vec3> ring(double station, double parapet) {
    double[][] half = {
      {0, 0},
      {0.08, parapet * PARAPET_HEIGHT},
      {PARAPET_WIDTH, parapet * PARAPET_HEIGHT},
      {PARAPET_WIDTH, -0.3},
      {-0.9, -DEPTH}
    };
    List<Vec3> ring = new ArrayList<>();
    for (int i = 0; i < 2 * half.length; i++) {
      int side = i < half.length ? 1 : -1;
      double[] corner = half[Math.min(i, 2 * half.length - 1 - i)];
      ring.add(
          road.point(station, road.section().edge(station, side) + side * corner[0])
              .plus(Vec3.UP.times(corner[1])));
    }
    return ring;
  }

  private boolean suitsPier(double station, Land land) {
    CrossSection section = road.section();
    for (double share = 0; share <= 1; share += 0.125) {
      Vec3 top = road.point(station, section.acrossLanes(station, share));
      for (double turn = 0; turn < 2 * Math.PI; turn += Math.PI / 2) {
        if (road.places(top.x() + StrictMath.cos(turn), top.z() + StrictMath.sin(turn)).stream()
            .anyMatch(place -> !carries(place.station()))) {
          return false;
        }
      }
    }
    Vec3 middle = road.point(station, section.acrossLanes(station, 0.5));
    return middle.y() - DEPTH - land.heightAt(middle.x(), middle.z()) > MIN_PIER_HEIGHT;
  }

  /** Adds a wall under the middle two thirds of the deck. */
  private void pier(TriangleMesh.Builder mesh, double station, Land land) {
    List<Vec3> tops = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      double at = station + (corner < 2 ? -0.5 : 0.5) * PIER_THICKNESS;
      double share = corner == 0 || corner == 3 ? 1 / 6.0 : 5 / 6.0;
      tops.add(
          road.point(at, road.section().acrossLanes(at, share)).minus(Vec3.UP.times(DEPTH / 2)));
    }
    double foot =
        tops.stream().mapToDouble(p -> land.heightAt(p.x(), p.z())).min().orElseThrow() - 1;
    for (int i = 0; i < 4; i++) {
      Vec3 left = tops.get(i);
      Vec3 right = tops.get((i + 1) % 4);
      face(
          mesh,
          List.of(
              left,
              new Vec3(left.x(), foot, left.z()),
              right,
              new Vec3(right.x(), foot, right.z())),
          station,
          DEPTH,
          left.y() - foot);
    }
  }

  /** Adds a flat face of two near corners and two far ones. */
  private static void face(
      TriangleMesh.Builder mesh,
      List<Vec3> corners,
      double station,
      double leftDrop,
      double rightDrop) {
    Vec3 normal =
        corners.get(3).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(1))).unit();
    int first = 0;
    for (int i = 0; i < 4; i++) {
      int vertex =
          mesh.vertex(
              corners.get(i),
              normal,
              station + (i < 2 ? 0 : ROW),
              i % 2 == 0 ? leftDrop : rightDrop);
      first = i == 0 ? vertex : first;
    }
    mesh.quad(first, first + 2);
  }

  private static double abutment(Road road, Land land, double middle, int direction) {
    double station = middle;
    while (Math.abs(station - middle) < road.length() / 2
        && (road.alignment().closed() || (station > 0 && station < road.length()))
        && (drop(road, land, station, -1) > DROP || drop(road, land, station, 1) > DROP)) {
      station += direction * road.alignment().step();
    }
    return station;
  }

  private static double drop(Road road, Land land, double station, int side) {
    Vec3 foot = road.point(station, road.section().edge(station, side) + side * CrossSection.VERGE);
    // A coarse grid lies lower beside any road.
    return foot.y() - land.heightAt(foot.x(), foot.z()) - 0.05 * land.spacing();
  }
}
