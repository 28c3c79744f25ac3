package org.terralane.render.internal;

import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Transform;
import com.jme3.terrain.geomipmap.TerrainPatch;
import java.util.stream.IntStream;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.render.internal.engine.Vectors;

/** Casts a ray against the cells of one terrain patch, in the patch's local space. */
final class HeightFieldPicker {
  /** The fraction of a cell by which triangles overlap, so that no ray slips between two. */
  private static final double OVERLAP = 1e-6;

  private final TerrainPatch patch;
  private final Ray ray;
  private final Vec3 origin;
  private final Vec3 direction;

  HeightFieldPicker(TerrainPatch patch, Ray ray) {
    this.patch = patch;
    this.ray = ray;
    Transform transform = patch.getWorldTransform();
    origin = Vectors.fromEngine(transform.transformInverseVector(ray.origin, null));
    direction =
        Vectors.fromEngine(
            transform
                .getRotation()
                .inverse()
                .mult(ray.direction)
                .divideLocal(transform.getScale()));
  }

  /** Adds each intersection with the ground, and returns how many there are. */
  int collect(CollisionResults results) {
    int cells = patch.getSize() - 1;
    int before = results.size();
    Range within = clipToSlab(origin.z(), direction.z(), 0, cells, new Range(0, ray.limit));
    for (int column = 0; column < cells; column++) {
      Range over = clipToSlab(origin.x(), direction.x(), column, column + 1, within);
      if (over.low() <= over.high()) {
        double first = direction.z() == 0 ? origin.z() : origin.z() + direction.z() * over.low();
        double last = direction.z() == 0 ? first : origin.z() + direction.z() * over.high();
        for (int row = (int) ScalarMath.clamp(Math.min(first, last), 0, cells - 1);
            row <= Math.min(Math.max(first, last), cells - 1);
            row++) {
          if (patch instanceof HeightFieldPatch own && own.holes().get(row * cells + column)) {
            continue;
          }
          intersectTriangle(column, row, 1, results);
          intersectTriangle(column + 1, row + 1, -1, results);
        }
      }
    }
    return results.size() - before;
  }

  /**
   * The slab test: clips an interval of the ray to where one coordinate is within bounds. It is
   * empty if its ends are swapped.
   */
  private static Range clipToSlab(
      double start, double step, double low, double high, Range interval) {
    if (step == 0) {
      return start >= low - OVERLAP && start <= high + OVERLAP ? interval : new Range(1, 0);
    }
    double a = (low - OVERLAP - start) / step;
    double b = (high + OVERLAP - start) / step;
    return new Range(
        Math.max(interval.low(), Math.min(a, b)), Math.min(interval.high(), Math.max(a, b)));
  }

  /**
   * Intersects the triangle that has its right angle at a sample, and its legs one way along both
   * axes.
   */
  private void intersectTriangle(int column, int row, int sign, CollisionResults results) {
    float[] heights = patch.getHeightMap();
    int at = row * patch.getSize() + column;
    Vec3 normal =
        new Vec3(
            sign * ((double) heights[at] - heights[at + sign]),
            1,
            sign * ((double) heights[at] - heights[at + sign * patch.getSize()]));
    Vec3 corner = new Vec3(column, heights[at], row).minus(origin);
    double distance = corner.dot(normal) / direction.dot(normal);
    Vec3 legs = direction.times(distance).minus(corner).times(sign);
    if (distance >= 0
        && distance <= ray.limit
        && Math.min(legs.x(), legs.z()) >= -OVERLAP
        && legs.x() + legs.z() <= 1 + OVERLAP
        && isNew((float) distance, results)) {
      CollisionResult hit =
          new CollisionResult(
              patch,
              ray.direction.mult((float) distance).addLocal(ray.origin),
              (float) distance,
              0);
      hit.setContactNormal(
          patch
              .getWorldRotation()
              .mult(Vectors.toEngine(normal).divideLocal(patch.getWorldScale()))
              .normalizeLocal());
      results.addCollision(hit);
    }
  }

  /** A ray through an edge hits the triangles on both sides. */
  private static boolean isNew(float distance, CollisionResults results) {
    return IntStream.range(0, results.size())
        .mapToObj(results::getCollisionDirect)
        .noneMatch(
            hit ->
                hit.getGeometry() instanceof TerrainPatch
                    && Math.abs(hit.getDistance() - distance) <= 4 * Math.ulp(distance));
  }
}
