package org.terralane.prop.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;
import org.terralane.road.internal.geometry.LocalOrigin;

/**
 * An indexed triangle mesh with interleaved vertices, wound counter-clockwise from outside.
 *
 * @param origin its {@link LocalOrigin}, which for a model is zero
 * @param vertices for each: position from that origin, normal, albedo with gloss, and then
 *     emission, retroreflection and its instance index
 */
public record PropMesh(Vec3 origin, float[] vertices, int[] indices) {
  /** Floats in a vertex. */
  public static final int STRIDE = 13;

  /** Returns the x, y and z of each vertex, from the origin. */
  public float[] positions() {
    return attribute(0, 3);
  }

  /** Returns one vertex attribute, de-interleaved. */
  public float[] attribute(int first, int count) {
    float[] attribute = new float[vertices.length / STRIDE * count];
    for (int i = 0; i < attribute.length; i++) {
      attribute[i] = vertices[i / count * STRIDE + first + i % count];
    }
    return attribute;
  }

  /** Gathers triangles that are given in a frame whose +Y is up. */
  static final class Builder {
    private final DoubleStream.Builder vertices = DoubleStream.builder();
    private final IntStream.Builder indices = IntStream.builder();
    private Vec3 origin = new Vec3(0, 0, 0);
    private Vec3 forward = new Vec3(0, 0, 1);
    private int instance;
    private int count;

    /** Moves the frame, and turns its +Z to a level direction. */
    Builder at(Vec3 place, Vec3 facing) {
      origin = place;
      forward = facing;
      return this;
    }

    void startInstance(int index) {
      instance = index;
    }

    /** Adds a flat, convex face. */
    void face(PropMaterial material, List<Vec3> corners) {
      Vec3 normal =
          corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0))).unit();
      polygon(material, corners, Collections.nCopies(corners.size(), normal));
    }

    /** Adds a box from one corner to the opposite one. */
    void box(PropMaterial material, Vec3 from, Vec3 to) {
      double[] middle = {(from.x() + to.x()) / 2, (from.y() + to.y()) / 2, (from.z() + to.z()) / 2};
      double[] half = {
        Math.abs(to.x() - from.x()) / 2,
        Math.abs(to.y() - from.y()) / 2,
        Math.abs(to.z() - from.z()) / 2
      };
      for (int side = 0; side < 6; side++) {
        int axis = side / 2;
        int sign = 2 * (side % 2) - 1;
        List<Vec3> corners = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
          double[] at = middle.clone();
          at[axis] += sign * half[axis];
          at[(axis + 1) % 3] += (corner == 1 || corner == 2 ? sign : -sign) * half[(axis + 1) % 3];
          at[(axis + 2) % 3] += (corner < 2 ? -1 : 1) * half[(axis + 2) % 3];
          corners.add(new Vec3(at[0], at[1], at[2]));
        }
        face(material, corners);
      }
    }

    /**
     * Lofts a smooth-shaded surface through rows of points. Its outside is where the way to the
     * next row turns counter-clockwise into the way to the next column.
     *
     * @param materials that of the quad after a row and a column
     */
    void loft(List<List<Vec3>> rows, BiFunction<Integer, Integer, PropMaterial> materials) {
      for (int row = 0; row + 1 < rows.size(); row++) {
        for (int column = 0; column + 1 < rows.get(row).size(); column++) {
          List<Vec3> corners = new ArrayList<>();
          List<Vec3> normals = new ArrayList<>();
          for (int corner = 0; corner < 4; corner++) {
            int i = row + (corner == 1 || corner == 2 ? 1 : 0);
            int j = column + corner / 2;
            List<Vec3> here = rows.get(i);
            Vec3 normal =
                rows.get(Math.min(i + 1, rows.size() - 1))
                    .get(j)
                    .minus(rows.get(Math.max(i - 1, 0)).get(j))
                    .cross(
                        here.get(Math.min(j + 1, here.size() - 1))
                            .minus(here.get(Math.max(j - 1, 0))));
            corners.add(here.get(j));
            normals.add(normal.length() > 0 ? normal.unit() : Vec3.UP);
          }
          polygon(materials.apply(row, column), corners, normals);
        }
      }
    }

    private void polygon(PropMaterial material, List<Vec3> corners, List<Vec3> normals) {
      for (int i = 0; i < corners.size(); i++) {
        for (Vec3 vector :
            List.of(
                origin.plus(rotated(corners.get(i))), rotated(normals.get(i)), material.albedo())) {
          vertices.add(vector.x()).add(vector.y()).add(vector.z());
        }
        vertices
            .add(material.gloss())
            .add(material.emission())
            .add(material.retroreflection())
            .add(instance);
        if (i >= 2) {
          indices.add(count).add(count + i - 1).add(count + i);
        }
      }
      count += corners.size();
    }

    private Vec3 rotated(Vec3 vector) {
      return Vec3.UP
          .cross(forward)
          .times(vector.x())
          .plus(Vec3.UP.times(vector.y()))
          .plus(forward.times(vector.z()));
    }

    PropMesh build() {
      double[] numbers = vertices.build().toArray();
      List<Vec3> positions =
          IntStream.range(0, count)
              .map(i -> i * STRIDE)
              .mapToObj(at -> new Vec3(numbers[at], numbers[at + 1], numbers[at + 2]))
              .toList();
      Vec3 meshOrigin = LocalOrigin.of(positions);
      for (int i = 0; i < count; i++) {
        Vec3 local = LocalOrigin.relative(positions.get(i), meshOrigin);
        numbers[i * STRIDE] = local.x();
        numbers[i * STRIDE + 2] = local.z();
      }
      float[] floats = new float[numbers.length];
      for (int i = 0; i < floats.length; i++) {
        floats[i] = (float) numbers[i];
      }
      return new PropMesh(meshOrigin, floats, indices.build().toArray());
    }
  }
}
