package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.road.internal.MeshChunks.Vertex;

/**
 * Builds concrete from outlines across a road. A vertex's texture coordinates, as {@code
 * Concrete.frag} reads them, are metres along its face, below the pavement, into a tunnel, and
 * below the top that rain runs down from; the last is -1 on a lamp.
 */
final class ConcreteMesh {
  /** Metres that a footing reaches into the land. */
  static final double FOOTING = 1.5;

  private final Road road;
  private final double start;
  private final MeshChunks mesh = new MeshChunks();

  /** A corner of an outline: its offset, and its metres above the road's planes. */
  record Corner(double offset, double up) {}

  /** Corners that run clockwise around the concrete, seen along the road. */
  record Outline(double station, List<Corner> corners) {
    /** Returns a closed outline with upright sides, whose top and bottom follow the crossfall. */
    static Outline box(double station, double left, double right, double bottom, double top) {
      return new Outline(
          station,
          List.of(
              new Corner(left, bottom),
              new Corner(left, top),
              new Corner(right, top),
              new Corner(right, bottom),
              new Corner(left, bottom)));
    }
  }

  /** Starts a structure at a station, from which its joints are counted. */
  ConcreteMesh(Road road, double start) {
    this.start = start;
    this.road = road;
  }

  /** Joins an outline to a later one. */
  void loft(Outline near, Outline far) {
    mesh.loft(vertices(near, false), vertices(far, false));
  }

  /** Joins two outlines that lie so many metres into a tunnel. */
  void lining(Outline near, double nearDepth, Outline far, double farDepth) {
    mesh.loft(indoors(near, nearDepth, false), indoors(far, farDepth, false));
  }

  /** Fills a convex outline with a face that looks along the road (1) or back (-1). */
  void cap(Outline outline, int facing) {
    cap(vertices(outline, true), facing);
  }

  /** Fills one that lies so many metres into a tunnel. */
  void cap(Outline outline, int facing, double depth) {
    cap(indoors(outline, depth, true), facing);
  }

  private void cap(List<Vertex> corners, int facing) {
    if (facing > 0) {
      mesh.face(corners);
    } else {
      mesh.reversedFace(corners);
    }
  }

  /** Adds a solid between two closed, convex outlines. */
  void block(Outline near, Outline far) {
    cap(near, -1);
    loft(near, far);
    cap(far, 1);
  }

  /** Adds a solid that shines. */
  void lamp(Outline near, Outline far) {
    List<Vertex> first = shining(near);
    List<Vertex> second = shining(far);
    cap(first, -1);
    mesh.loft(first, second);
    cap(second, 1);
  }

  List<TriangleMesh> build() {
    return mesh.build();
  }

  private List<Vertex> shining(Outline outline) {
    return outline.corners().stream()
        .map(corner -> new Vertex(point(outline, corner), 0, 0, 0, -1))
        .toList();
  }

  private List<Vertex> indoors(Outline outline, double depth, boolean across) {
    List<Vertex> vertices = vertices(outline, across);
    vertices.forEach(vertex -> vertex.texCoord()[2] = depth);
    return vertices;
  }

  private List<Vertex> vertices(Outline outline, boolean across) {
    double top = outline.corners().stream().mapToDouble(Corner::up).max().orElseThrow();
    List<Vertex> vertices = new ArrayList<>();
    for (Corner corner : outline.corners()) {
      vertices.add(
          new Vertex(
              point(outline, corner),
              across ? corner.offset() : outline.station() - start,
              -corner.up(),
              0,
              top - corner.up()));
    }
    return vertices;
  }

  private Vec3 point(Outline outline, Corner corner) {
    return road.point(outline.station(), corner.offset()).plus(Vec3.UP.times(corner.up()));
  }
}
