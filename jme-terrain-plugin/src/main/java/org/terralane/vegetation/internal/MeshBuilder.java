package org.terralane.vegetation.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.Perlin;

/**
 * Builds the triangle mesh of a plant, rock or building. Colors are albedos, and the texture is
 * that of {@link FoliageAtlas}.
 */
public final class MeshBuilder {
  /** Floats in a vertex: position, normal, color and texture coordinates. */
  public static final int STRIDE = 11;

  private final DoubleStream.Builder vertices = DoubleStream.builder();
  private final IntStream.Builder indices = IntStream.builder();
  private int count;

  /** A finished mesh. */
  public record Mesh(double[] vertices, int[] indices) {}

  /** The radius of a solid of revolution at a height, and how bright it is there. */
  record ProfilePoint(double height, double radius, double shade) {}

  public Mesh build() {
    return new Mesh(vertices.build().toArray(), indices.build().toArray());
  }

  /**
   * Adds a solid of revolution around an upright axis.
   *
   * @param roughness the share by which each point's radius varies
   */
  void lathe(
      Vec3 foot, List<ProfilePoint> profile, int sides, double roughness, Vec3 color, long seed) {
    int first = count;
    for (int k = 0; k < profile.size(); k++) {
      ProfilePoint point = profile.get(k);
      ProfilePoint below = profile.get(Math.max(0, k - 1));
      ProfilePoint above = profile.get(Math.min(profile.size() - 1, k + 1));
      for (int i = 0; i < sides; i++) {
        Vec3 outward = around((i + 0.5 * k) / sides);
        double radius =
            point.radius()
                * (1
                    + roughness
                        * (Perlin.at(
                                seed,
                                outward.x() + point.height(),
                                outward.z() - 0.6 * point.height())
                            + 0.4 * Hash.unit(seed, k, i)
                            - 0.2));
        Vec3 normal =
            outward
                .times(above.height() - below.height())
                .plus(Vec3.UP.times(below.radius() - above.radius()))
                .unit();
        vertex(
            foot.plus(outward.times(radius)).plus(Vec3.UP.times(point.height())),
            normal,
            color.times(point.shade()),
            FoliageAtlas.SOLID,
            0.5,
            0.5);
        int here = first + k * sides;
        if (k > 0 && below.radius() > 0) {
          triangle(here - sides + i, here + i, here - sides + (i + 1) % sides);
        }
        if (k > 0 && point.radius() > 0) {
          triangle(here + i, here + (i + 1) % sides, here - sides + (i + 1) % sides);
        }
      }
    }
  }

  /**
   * Adds a card of foliage that spans {@code across} either way and {@code along} from its root.
   */
  void card(
      Vec3 root, Vec3 across, Vec3 along, Vec3 normal, Vec3 color, double rootShade, int sprite) {
    for (int corner = 0; corner < 4; corner++) {
      int u = corner % 2;
      int v = corner / 2;
      vertex(
          root.plus(across.times(2 * u - 1)).plus(along.times(v)),
          normal,
          color.times(v == 0 ? rootShade : 1),
          sprite,
          u,
          v);
    }
    closeCard();
  }

  /** Adds a card of leaves around a point, with spherical normals, and darker below. */
  void roundCard(Vec3 center, Vec3 across, Vec3 along, Vec3 color) {
    for (int corner = 0; corner < 4; corner++) {
      int u = corner % 2;
      int v = corner / 2;
      Vec3 outward = across.times(2 * u - 1).plus(along.times(2 * v - 1));
      vertex(
          center.plus(outward),
          outward.unit().plus(Vec3.UP.times(0.45)).unit(),
          color.times(0.8 + 0.5 * outward.unit().y()),
          FoliageAtlas.LEAVES,
          u,
          v);
    }
    closeCard();
  }

  private void closeCard() {
    triangle(count - 4, count - 3, count - 2);
    triangle(count - 2, count - 3, count - 1);
  }

  /** Adds a flat, convex face whose corners are counter-clockwise from outside. */
  void face(Vec3 color, Vec3... corners) {
    Vec3 normal = corners[1].minus(corners[0]).cross(corners[2].minus(corners[0])).unit();
    int first = count;
    for (Vec3 corner : corners) {
      vertex(corner, normal, color, FoliageAtlas.SOLID, 0.5, 0.5);
    }
    for (int i = 2; i < corners.length; i++) {
      triangle(first, first + i - 1, first + i);
    }
  }

  /** Returns the level direction at a share of a turn. */
  static Vec3 around(double turns) {
    return new Vec3(StrictMath.cos(2 * Math.PI * turns), 0, StrictMath.sin(2 * Math.PI * turns));
  }

  private void vertex(Vec3 position, Vec3 normal, Vec3 color, int sprite, double u, double v) {
    for (Vec3 vector : List.of(position, normal, color)) {
      vertices.add(vector.x()).add(vector.y()).add(vector.z());
    }
    vertices.add((sprite + u) / FoliageAtlas.SPRITES).add(v);
    count++;
  }

  private void triangle(int a, int b, int c) {
    indices.add(a).add(b).add(c);
  }
}
