package org.terralane.vegetation.internal;

import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;
import org.terralane.road.internal.RoadSurface;
import org.terralane.road.internal.geometry.HorizontalAlignment;

/**
 * Gives the signed distance from the points of one chunk of land to the edge of a road's pavement.
 */
final class RoadDistance {
  /** Metres between the points at which the road is sampled. */
  private static final double STEP = 4;

  /** A stretch of the road's middle, and half the pavement's width there. */
  private record Chord(Vec3 from, Vec3 along, double halfWidth) {}

  private final List<Chord> chords = new ArrayList<>();

  /** Finds the road, outside its tunnels, within some metres of a point. */
  RoadDistance(RoadSurface surface, double x, double z, double reach) {
    Road road = surface.road();
    HorizontalAlignment alignment = road.alignment();
    int stride = (int) Math.ceil(STEP / alignment.step());
    for (int i = 0; i < alignment.count(); i += stride) {
      if (Math.max(Math.abs(alignment.x()[i] - x), Math.abs(alignment.z()[i] - z))
              < reach + road.section().reach() + STEP
          && !surface.corridor().isTunnel(i * alignment.step())) {
        double station = i * alignment.step();
        Vec3 from = middle(road, station);
        chords.add(
            new Chord(
                from,
                middle(road, station + stride * alignment.step()).minus(from),
                (road.section().edge(station, 1) - road.section().edge(station, -1)) / 2));
      }
    }
  }

  private static Vec3 middle(Road road, double station) {
    Vec3 point =
        road.point(
            station, (road.section().edge(station, 1) + road.section().edge(station, -1)) / 2);
    return new Vec3(point.x(), 0, point.z());
  }

  boolean isEmpty() {
    return chords.isEmpty();
  }

  double at(double x, double z) {
    double nearest = Double.MAX_VALUE;
    for (Chord chord : chords) {
      double east = x - chord.from().x();
      double south = z - chord.from().z();

      Vec3 along = chord.along();
      double share =
          ScalarMath.clamp(
              (east * along.x() + south * along.z()) / Math.max(along.dot(along), 1e-9), 0, 1);
      east -= share * along.x();
      south -= share * along.z();
      double distance = Math.sqrt(east * east + south * south) - chord.halfWidth();
      nearest = distance < nearest ? distance : nearest;
    }
    return nearest;
  }
}
