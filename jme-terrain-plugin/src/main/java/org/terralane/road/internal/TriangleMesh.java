package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.terralane.grid.Vec3;
import org.terralane.road.internal.geometry.LocalOrigin;

/**
 * An indexed triangle mesh of pavement, verges, cut land or concrete.
 *
 * @param origin its {@link LocalOrigin} in the world
 * @param positions x, y and z of each vertex, from that origin
 * @param normals x, y and z of its normal
 * @param texCoords four numbers for each vertex: its offset; metres from the segment's start; lanes
 *     from the left edge line; and metres beyond the pavement's edge. Concrete has those of {@link
 *     ConcreteMesh}.
 * @param indices triangles, counter-clockwise from outside
 */
public record TriangleMesh(
    Vec3 origin, float[] positions, float[] normals, float[] texCoords, short[] indices) {
  /** Gathers rows of vertices, and the quads between them. */
  static final class Builder {
    private final List<Vec3> positions = new ArrayList<>();
    private final List<Vec3> normals = new ArrayList<>();
    private final List<double[]> texCoords = new ArrayList<>();
    private final List<Integer> indices = new ArrayList<>();

    /** Adds a vertex, and returns its number. */
    int vertex(Vec3 position, Vec3 normal, double... texCoord) {
      positions.add(position);
      normals.add(normal);
      texCoords.add(Arrays.copyOf(texCoord, 4));
      return positions.size() - 1;
    }

    /** Joins two vertices and those after them; seen from outside, the later ones are right. */
    void quad(int near, int far) {
      indices.addAll(List.of(near, near + 1, far, far, near + 1, far + 1));
    }

    void triangle(int a, int b, int c) {
      indices.addAll(List.of(a, b, c));
    }

    TriangleMesh build() {
      short[] shorts = new short[indices.size()];
      for (int i = 0; i < shorts.length; i++) {
        shorts[i] = indices.get(i).shortValue();
      }
      Vec3 origin = LocalOrigin.of(positions);
      return new TriangleMesh(
          origin,
          vectors(positions.stream().map(at -> LocalOrigin.relative(at, origin)).toList()),
          vectors(normals),
          floats(texCoords.stream().flatMapToDouble(Arrays::stream)),
          shorts);
    }

    private static float[] vectors(List<Vec3> vectors) {
      return floats(vectors.stream().flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z())));
    }

    private static float[] floats(DoubleStream values) {
      double[] doubles = values.toArray();
      float[] floats = new float[doubles.length];
      for (int i = 0; i < floats.length; i++) {
        floats[i] = (float) doubles[i];
      }
      return floats;
    }
  }
}
