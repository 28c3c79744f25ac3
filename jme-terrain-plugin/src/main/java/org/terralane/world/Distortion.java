package org.terralane.world;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.terralane.check.internal.Require;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Lens distortion: OpenCV's radial and tangential (Brown-Conrady) model. It acts on points of the
 * plane z = 1 in the camera's axes. Far from the axis most polynomials fold back, and there the
 * model says nothing.
 */
public record Distortion(double k1, double k2, double p1, double p2, double k3) {
  /** That of a pinhole. */
  public static final Distortion NONE = new Distortion(0, 0, 0, 0, 0);

  private static final int MAX_STEPS = 60;

  /** A miss on the plane that is far below a pixel for any lens. */
  private static final double TOLERANCE = 1e-11;

  /** Checks that each is within 1000 of 0, and turns a negative zero into zero. */
  public Distortion {
    DoubleStream.of(k1, k2, p1, p2, k3)
        .forEach(value -> Require.range("distortion", value, -1000, 1000));
    k1 += 0.0;
    k2 += 0.0;
    p1 += 0.0;
    p2 += 0.0;
    k3 += 0.0;
  }

  /** Takes the five numbers in OpenCV's order. */
  public static Distortion of(List<Double> numbers) {
    return new Distortion(
        numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3), numbers.get(4));
  }

  /** Returns the five numbers in OpenCV's order. */
  public List<Double> numbers() {
    return List.of(k1, k2, p1, p2, k3);
  }

  /** Tells whether this is a pinhole. */
  public boolean isNone() {
    return equals(NONE);
  }

  /** Returns where the lens shows a point. */
  Vec3 distort(double x, double y) {
    double radiusSquared = x * x + y * y;
    double radial = radial(radiusSquared);
    return new Vec3(
        x * radial + 2 * p1 * x * y + p2 * (radiusSquared + 2 * x * x),
        y * radial + p1 * (radiusSquared + 2 * y * y) + 2 * p2 * x * y,
        1);
  }

  /** Tells whether a point lies before the fold. */
  boolean isInvertibleAt(double x, double y) {
    double radiusSquared = x * x + y * y;
    // The radius must grow all the way out. Its rate is a cubic, lowest at the end or at a turn.
    double root = Math.sqrt(Math.max(0, 100 * k2 * k2 - 252 * k1 * k3));
    double turn = k3 != 0 ? (root - 10 * k2) / (42 * k3) : k2 != 0 ? -0.3 * k1 / k2 : 0;
    Vec3 jacobian = jacobian(x, y);
    return radialDerivative(radiusSquared) > 0
        && radialDerivative(ScalarMath.clamp(turn, 0, radiusSquared)) > 0
        && jacobian.x() > 0
        && jacobian.x() * jacobian.z() > jacobian.y() * jacobian.y();
  }

  /** Returns the point that the lens shows at a place, if there is one before the fold. */
  Optional<Vec3> undistort(double distortedX, double distortedY) {
    double x = 0;
    double y = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      Vec3 distorted = distort(x, y);
      double errorX = distortedX - distorted.x();
      double errorY = distortedY - distorted.y();
      if (Math.abs(errorX) + Math.abs(errorY) < TOLERANCE) {
        return Optional.of(new Vec3(x, y, 1));
      }
      // Newton's step, shortened until it stays before the fold.
      Vec3 jacobian = jacobian(x, y);
      double determinant = jacobian.x() * jacobian.z() - jacobian.y() * jacobian.y();
      double dx = (jacobian.z() * errorX - jacobian.y() * errorY) / determinant;
      double dy = (jacobian.x() * errorY - jacobian.y() * errorX) / determinant;
      for (int halved = 0; halved < MAX_STEPS && !isInvertibleAt(x + dx, y + dy); halved++) {
        dx /= 2;
        dy /= 2;
      }
      x += dx;
      y += dy;
    }
    return Optional.empty();
  }

  private double radial(double radiusSquared) {
    return 1 + radiusSquared * (k1 + radiusSquared * (k2 + radiusSquared * k3));
  }

  private double radialDerivative(double radiusSquared) {
    return 1 + radiusSquared * (3 * k1 + radiusSquared * (5 * k2 + radiusSquared * 7 * k3));
  }

  /** Returns the three different entries of the Jacobian, which is symmetric: xx, xy and yy. */
  private Vec3 jacobian(double x, double y) {
    double radiusSquared = x * x + y * y;
    double radial = radial(radiusSquared);
    double rate = 2 * (k1 + radiusSquared * (2 * k2 + radiusSquared * 3 * k3));
    return new Vec3(
        radial + rate * x * x + 2 * p1 * y + 6 * p2 * x,
        rate * x * y + 2 * p1 * x + 2 * p2 * y,
        radial + rate * y * y + 6 * p1 * y + 2 * p2 * x);
  }
}
