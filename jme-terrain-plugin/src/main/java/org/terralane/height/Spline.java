package org.terralane.height;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * A piecewise monotone cubic Hermite curve (Fritsch and Butland, 1984). Between two control points
 * it stays within their values, and outside them it is level.
 *
 * @param points one or more, in 0..1 both ways, with x rising
 */
public record Spline(List<Point> points) {
  /** A control point. */
  public record Point(double x, double y) {}

  /** Checks the points, and copies the list. */
  public Spline {
    points = List.copyOf(points);
    if (points.isEmpty()) {
      throw new BadSettingException(
          "spline", "needs one or more points, such as [[0, 0.2], [1, 1]]");
    }
    for (int i = 0; i < points.size(); i++) {
      Require.range("spline", points.get(i).x(), 0, 1);
      Require.range("spline", points.get(i).y(), 0, 1);
      if (i > 0 && points.get(i).x() - points.get(i - 1).x() < 1e-9) {
        throw new BadSettingException(
            "spline", "must list its points from low to high, each at a different height");
      }
    }
  }

  /** Returns a spline through x and y values in turn. */
  public static Spline through(double... xy) {
    if (xy.length % 2 != 0) {
      throw new BadSettingException("spline", "needs a y for each x");
    }
    return new Spline(
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
            .toList());
  }

  /** Returns the curve as a function, with its tangents worked out once. */
  public DoubleUnaryOperator curve() {
    double[] xs = points.stream().mapToDouble(Point::x).toArray();
    double[] ys = points.stream().mapToDouble(Point::y).toArray();
    double[] tangents = IntStream.range(0, xs.length).mapToDouble(this::tangent).toArray();
    return x -> {
      int next = 0;
      while (next < xs.length && xs[next] < x) {
        next++;
      }
      if (next == 0 || next == xs.length) {
        return ys[Math.max(0, next - 1)];
      }
      int last = next - 1;
      double width = xs[next] - xs[last];
      double t = (x - xs[last]) / width;
      return ScalarMath.mix(ys[last], ys[next], t * t * (3 - 2 * t))
          + width * t * (1 - t) * ((1 - t) * tangents[last] - t * tangents[next]);
    };
  }

  /** A weighted harmonic mean of the two chords, which is never steep enough to overshoot. */
  private double tangent(int i) {
    int last = points.size() - 1;
    if (i == 0 || i == last) {
      return last == 0 ? 0 : chord(Math.min(i, last - 1));
    }
    double before = chord(i - 1);
    double after = chord(i);
    if (before * after <= 0) {
      return 0;
    }
    double share = (1 + width(i) / (width(i - 1) + width(i))) / 3;
    return 1 / (share / before + (1 - share) / after);
  }

  private double chord(int i) {
    return (points.get(i + 1).y() - points.get(i).y()) / width(i);
  }

  private double width(int i) {
    return points.get(i + 1).x() - points.get(i).x();
  }
}
