package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.road.internal.ConcreteMesh.Corner;
import org.terralane.road.internal.ConcreteMesh.Outline;
import org.terralane.road.internal.geometry.CrossSection;

/**
 * A bridge over another stretch of the road, or a viaduct: a deck with parapets, on piers where it
 * is long, and on abutments where the land does not rise to its ends.
 */
record Bridge(Corridor corridor, Intervals.Run run) {
  /** Metres that the deck runs on past each end. */
  private static final double BEARING = 4;

  private static final double DEPTH = 0.9;
  private static final double PARAPET_HEIGHT = 0.85;
  private static final double PARAPET_WIDTH = 0.35;

  /** Metres between rows of vertices. */
  private static final double ROW = 1;

  /**
   * The least and the most metres between piers; in between, a span is as long as they are tall.
   */
  private static final double SHORTEST_SPAN = 14;

  private static final double LONGEST_SPAN = 40;

  /** A span's length over its girder's depth. */
  private static final double SLENDERNESS = 17;

  /** Metres of a pier's thickness, and more for each metre of its height. */
  private static final double PIER_THICKNESS = 0.7;

  private static final double PIER_BATTER = 0.03;

  /** Metres of air under the deck below which a pier, and an abutment, is not worth building. */
  private static final double MIN_PIER_HEIGHT = 2.5;

  private static final double MIN_ABUTMENT_HEIGHT = 0.9;

  /** Metres that an abutment's top lies under the pavement. */
  private static final double SEAT = 0.15;

  List<TriangleMesh> build() {
    Road road = corridor.road();
    double start = corridor.intervals().station(run.from());
    ConcreteMesh mesh = new ConcreteMesh(road, start);
    double end = corridor.intervals().station(run.to());
    boolean endless =
        road.alignment().closed() && run.to() - run.from() == corridor.intervals().count();
    double bearing = endless ? 0 : BEARING;
    double length = end - start + 2 * bearing;
    int rows = (int) Math.ceil(length / ROW);
    Outline near = deck(start - bearing, endless ? 1 : 0);
    for (int row = 1; row <= rows; row++) {
      double along = length * row / rows;
      // The parapets slope into the ground at their ends.
      Outline far =
          deck(
              start - bearing + along,
              endless ? 1 : Math.min(1, Math.min(along, length - along) / BEARING));
      mesh.loft(near, far);
      near = far;
    }
    double last = start;
    for (double station = start; station <= end - SHORTEST_SPAN / 2; station += ROW) {
      double height = clearance(station, station, 0);
      if (height - DEPTH > MIN_PIER_HEIGHT
          && station - last >= Math.max(SHORTEST_SPAN, Math.min(height, LONGEST_SPAN))
          && isClearOfRoad(station, thickness(height))) {
        pier(mesh, station, thickness(height));
        last = station;
      }
    }
    if (!endless) {
      abutment(mesh, start - BEARING / 2, start + BEARING / 4);
      abutment(mesh, end - BEARING / 4, end + BEARING / 2);
    }
    return mesh.build();
  }

  /** Returns the outline from the right edge, over its parapet and under the deck, to the left. */
  private Outline deck(double station, double parapet) {
    double[][] half = {
      {0, 0},
      {0.08, parapet * PARAPET_HEIGHT},
      {PARAPET_WIDTH, parapet * PARAPET_HEIGHT},
      {PARAPET_WIDTH, -0.3},
      {-1.1, -0.55},
      {-1.5, -depth(station)}
    };
    List<Corner> corners = new ArrayList<>();
    for (int i = 0; i < 2 * half.length; i++) {
      int side = i < half.length ? 1 : -1;
      double[] corner = half[Math.min(i, 2 * half.length - 1 - i)];
      corners.add(
          new Corner(corridor.road().section().edge(station, side) + side * corner[0], corner[1]));
    }
    return new Outline(station, corners);
  }

  /** Returns the depth of the girder, which grows with the span, but not over another stretch. */
  private double depth(double station) {
    double span = Math.min(clearance(station, station, 0), LONGEST_SPAN);
    return isClearOfRoad(station, CrossSection.BERM) ? Math.max(DEPTH, span / SLENDERNESS) : DEPTH;
  }

  private static double thickness(double height) {
    return PIER_THICKNESS + PIER_BATTER * Math.min(height, 3 * LONGEST_SPAN);
  }

  /** Tells whether something this thick can stand under the deck, and on no other stretch. */
  private boolean isClearOfRoad(double station, double thickness) {
    Road road = corridor.road();
    for (double share = 0; share <= 1; share += 0.125) {
      Vec3 top = road.point(station, road.section().acrossLanes(station, share));
      if (road.places(top.x(), top.z(), CrossSection.VERGE + thickness).stream()
          .anyMatch(
              place -> road.height(place.station(), place.offset()) < top.y() - MIN_PIER_HEIGHT)) {
        return false;
      }
    }
    return true;
  }

  /** Adds a wall under the middle two thirds of the deck. */
  private void pier(ConcreteMesh mesh, double station, double thickness) {
    CrossSection section = corridor.road().section();
    double from = station - thickness / 2;
    double to = station + thickness / 2;
    double left = section.acrossLanes(station, 1 / 6.0);
    double right = section.acrossLanes(station, 5 / 6.0);
    double foot = -clearance(from, to, 0) - ConcreteMesh.FOOTING;
    mesh.block(
        Outline.box(from, left, right, foot, -DEPTH / 2),
        Outline.box(to, left, right, foot, -DEPTH / 2));
  }

  /** Adds a block that closes the end of the fill, as wide as the road with its verges. */
  private void abutment(ConcreteMesh mesh, double from, double to) {
    CrossSection section = corridor.road().section();
    double height = clearance(from, to, CrossSection.VERGE);
    if (height > MIN_ABUTMENT_HEIGHT && isClearOfRoad((from + to) / 2, 0)) {
      double left = section.edge(from, -1) - CrossSection.VERGE;
      double right = section.edge(from, 1) + CrossSection.VERGE;
      double foot = -height - ConcreteMesh.FOOTING;
      mesh.block(
          Outline.box(from, left, right, foot, -SEAT), Outline.box(to, left, right, foot, -SEAT));
    }
  }

  /** Returns the most metres of air under two stations, at some metres beyond the pavement. */
  private double clearance(double from, double to, double width) {
    return -Math.min(
        Math.min(corridor.rise(from, -1, width), corridor.rise(from, 1, width)),
        Math.min(corridor.rise(to, -1, width), corridor.rise(to, 1, width)));
  }
}
