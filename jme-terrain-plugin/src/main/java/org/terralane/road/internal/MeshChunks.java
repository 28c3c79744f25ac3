package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.terralane.grid.Vec3;
import org.terralane.road.internal.geometry.LocalOrigin;

/**
 * Gathers flat faces into meshes that are small enough to be culled, to have short indices, and to
 * lie near one local origin.
 */
final class MeshChunks {
  private static final int MAX_VERTICES = 4000;

  /** Square metres below which a face has no direction. */
  private static final double LEAST_AREA = 1e-7;

  private final List<TriangleMesh> finished = new ArrayList<>();
  private TriangleMesh.Builder mesh = new TriangleMesh.Builder();
  private int vertices;
  private Vec3 chunkOrigin = LocalOrigin.ZERO;

  /** A corner of a face, with up to four texture coordinates. */
  record Vertex(Vec3 position, double... texCoord) {}

  /** Adds a convex face whose corners run counter-clockwise, seen from outside. */
  void face(List<Vertex> corners) {
    Vec3 origin = corners.get(0).position();
    Vec3 area = new Vec3(0, 0, 0);
    for (int i = 2; i < corners.size(); i++) {
      area =
          area.plus(
              corners
                  .get(i - 1)
                  .position()
                  .minus(origin)
                  .cross(corners.get(i).position().minus(origin)));
    }
    if (area.length() < 2 * LEAST_AREA) {
      return;
    }
    if (!LocalOrigin.following(chunkOrigin, origin).equals(chunkOrigin)) {
      flush();
      chunkOrigin = LocalOrigin.near(origin);
    }
    for (Vertex corner : corners) {
      mesh.vertex(corner.position(), area.unit(), corner.texCoord());
    }
    for (int i = 2; i < corners.size(); i++) {
      mesh.triangle(vertices, vertices + i - 1, vertices + i);
    }
    vertices += corners.size();
    if (vertices > MAX_VERTICES) {
      flush();
    }
  }

  /** Adds a face whose corners run clockwise. */
  void reversedFace(List<Vertex> corners) {
    List<Vertex> reversed = new ArrayList<>(corners);
    Collections.reverse(reversed);
    face(reversed);
  }

  /** Joins two outlines that run clockwise around a solid, seen from the near one to the far. */
  void loft(List<Vertex> near, List<Vertex> far) {
    for (int i = 0; i + 1 < near.size(); i++) {
      face(List.of(near.get(i), near.get(i + 1), far.get(i + 1), far.get(i)));
    }
  }

  /** Returns the meshes. */
  List<TriangleMesh> build() {
    flush();
    return List.copyOf(finished);
  }

  private void flush() {
    if (vertices > 0) {
      finished.add(mesh.build());
      mesh = new TriangleMesh.Builder();
      vertices = 0;
    }
  }
}
