package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.road.internal.MeshChunks.Vertex;
import org.terralane.road.internal.geometry.CrossSection;

/** The convex space that one interval of a cut or a tunnel takes out of the land. */
final class Excavation {
  /** Metres by which the pieces of a triangle overlap, so that no crack opens at a T-junction. */
  static final double OVERLAP = 0.01;

  /** Metres by which it runs on into its neighbours, so that nothing is left between them. */
  static final double RUN_ON = 0.05;

  /**
   * Metres from the pavement's edge to the foot of a cut face, and that it starts below the verge.
   */
  static final double FOOT_WIDTH = Corridor.NARROWEST_CUT - 0.05;

  static final double FOOT_DEPTH = 0.3;

  private static final double ON_PLANE = 1e-6;

  private final List<Vec3> corners;
  private final Box box;
  private final List<HalfSpace> bounds = new ArrayList<>();
  private final List<Face> faces = new ArrayList<>();

  /** A side at which the land is cut: its bound, its ends on the map, and the ends of its foot. */
  private record Face(HalfSpace bound, Vec3 from, Vec3 to, Vec3 footFrom, Vec3 footTo) {}

  Excavation(Corridor corridor, int interval) {
    Intervals intervals = corridor.intervals();
    boolean tunnel = corridor.tunnels().get(interval);
    corners = new ArrayList<>();
    List<Vec3> feet = new ArrayList<>();
    // Clockwise from above: up the left side, and back down the right.
    for (int corner = 0; corner < 4; corner++) {
      double station = intervals.station(corner == 1 || corner == 2 ? interval + 1 : interval);
      int side = corner < 2 ? -1 : 1;
      corners.add(
          corridor.beside(
              station, side, tunnel ? Corridor.NARROWEST_CUT : corridor.crest(station, side)));
      feet.add(corridor.beside(station, side, FOOT_WIDTH).minus(Vec3.UP.times(FOOT_DEPTH)));
    }
    for (int edge : new int[] {0, 2, 1, 3}) {
      int next = (edge + 1) % 4;
      boolean across = edge % 2 == 1;
      boolean joined = across && !intervals.isEnd(edge == 1 ? interval + 1 : interval);
      HalfSpace bound =
          HalfSpace.rightOf(corners.get(edge), corners.get(next)).grown(joined ? RUN_ON : 0);
      bounds.add(bound);
      if (!tunnel && !joined) {
        faces.add(
            new Face(bound, corners.get(edge), corners.get(next), feet.get(edge), feet.get(next)));
      }
    }
    box =
        corners.stream()
            .map(corner -> Box.around(corner.x(), corner.z(), 2 * RUN_ON))
            .reduce(Box::union)
            .orElseThrow();
    if (tunnel) {
      Vec3 up =
          corners.get(3).minus(corners.get(1)).cross(corners.get(2).minus(corners.get(0))).unit();
      Vec3 middle =
          corridor
              .road()
              .point(
                  intervals.middle(interval),
                  corridor.road().section().acrossLanes(intervals.middle(interval), 0.5));
      bounds.add(new HalfSpace(middle.plus(Vec3.UP.times(Tunnel.ROOF - 0.35)), up.times(-1)));
      bounds.add(new HalfSpace(middle.minus(Vec3.UP.times(CrossSection.VERGE)), up));
    }
  }

  /** Returns its box on the map, with room for its run into its neighbours. */
  Box box() {
    return box;
  }

  /** Returns its corners on the road's planes. */
  List<Vec3> corners() {
    return corners;
  }

  /** Returns the part of a convex polygon that is dug away. */
  List<Vec3> inside(List<Vec3> polygon) {
    List<Vec3> inside = polygon;
    for (HalfSpace bound : bounds) {
      inside = bound.clip(inside);
    }
    return inside;
  }

  /** Returns the convex pieces that are left of a convex polygon. */
  List<List<Vec3>> outside(List<Vec3> polygon) {
    if (inside(polygon).isEmpty()) {
      return List.of(polygon);
    }
    List<List<Vec3>> pieces = new ArrayList<>();
    List<Vec3> rest = polygon;
    for (HalfSpace bound : bounds) {
      if (rest.stream().anyMatch(point -> bound.depth(point) < 0)) {
        pieces.add(bound.complement().grown(OVERLAP).clip(rest));
        rest = bound.clip(rest);
      }
    }
    return pieces;
  }

  /** Adds the faces from the edge that it cuts in a triangle of the land down to the road. */
  void addFaces(List<Vec3> triangle, MeshChunks mesh) {
    List<Vec3> dug = inside(triangle);
    for (Face face : faces) {
      for (int i = 0; i < dug.size(); i++) {
        Vec3 a = dug.get(i);
        Vec3 b = dug.get((i + 1) % dug.size());
        if (face.bound().depth(a) < ON_PLANE && face.bound().depth(b) < ON_PLANE) {
          mesh.face(List.of(vertex(a), vertex(b), vertex(foot(face, b)), vertex(foot(face, a))));
        }
      }
    }
  }

  private static Vertex vertex(Vec3 position) {
    return new Vertex(position, 0, 0, 0, CrossSection.VERGE);
  }

  private static Vec3 foot(Face face, Vec3 crest) {
    Vec3 along = face.to().minus(face.from());
    Vec3 level = new Vec3(along.x(), 0, along.z());
    double share = crest.minus(face.from()).dot(level) / level.dot(level);
    Vec3 foot = face.footFrom().plus(face.footTo().minus(face.footFrom()).times(share));
    return new Vec3(foot.x(), Math.min(crest.y() - FOOT_DEPTH, foot.y()), foot.z());
  }
}
