package org.terralane.sensor.internal.pipeline;

import com.jme3.math.Matrix3f;
import com.jme3.math.Transform;
import org.terralane.grid.Vec3;
import org.terralane.render.internal.engine.Vectors;

/**
 * An affine map from one placement of a spatial to another. The translations are kept apart and in
 * double precision, so it is as exact far from the origin as near it.
 *
 * @param linear the rotation and scale, about {@code from}
 */
public record Motion(Vec3 from, Matrix3f linear, Vec3 to) {
  /** Returns the map that takes the points of a spatial from one world transform to another. */
  public static Motion between(Transform before, Transform after) {
    Matrix3f first = before.toTransformMatrix().toRotationMatrix();
    Matrix3f second = after.toTransformMatrix().toRotationMatrix();
    return new Motion(
        Vectors.fromEngine(before.getTranslation()),
        first.equals(second)
            ? Matrix3f.IDENTITY
            : second.mult(before.toTransformMatrix().invert().toRotationMatrix()),
        Vectors.fromEngine(after.getTranslation()));
  }

  /** Returns where a point goes. */
  public Vec3 apply(Vec3 point) {
    Vec3 arm = point.minus(from);
    return new Vec3(row(0, arm), row(1, arm), row(2, arm)).plus(to);
  }

  private double row(int i, Vec3 arm) {
    return linear.get(i, 0) * arm.x() + linear.get(i, 1) * arm.y() + linear.get(i, 2) * arm.z();
  }
}
