package org.terralane.format.internal.road;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terralane.format.internal.text.XmlElement;
import org.terralane.grid.Vec3;

/**
 * Traces the plan view of an OpenDRIVE road: lines, arcs, spirals (clothoids) and both kinds of
 * cubic.
 */
final class ReferenceLine {
  /** Metres within which one geometry continues another, or the last one the first. */
  static final double JOINED = 0.25;

  /** The least metres between traced points, and the most points. */
  private static final double STEP = 0.1;

  private static final double POINTS = 1e6;

  private ReferenceLine() {}

  /** Returns points along the geometries, in world axes at height 0. */
  static List<Vec3> trace(List<XmlElement> geometries, double length) {
    List<Vec3> line = new ArrayList<>();
    for (XmlElement geometry : geometries) {
      double metres = geometry.number("length");
      if (metres < 1e-6) {
        continue;
      }
      Vec3 origin = new Vec3(geometry.number("x"), 0, -geometry.number("y"));
      Vec3 ahead = heading(geometry.number("hdg"));
      Vec3 left = Vec3.UP.cross(ahead);
      List<Vec3> part =
          local(geometry, metres, (int) Math.ceil(metres / Math.max(STEP, length / POINTS)))
              .stream()
              .map(p -> origin.plus(ahead.times(p.x())).minus(left.times(p.z())))
              .toList();
      if (!line.isEmpty()) {
        double gap = line.remove(line.size() - 1).minus(part.get(0)).length();
        if (gap > JOINED) {
          throw geometry.error(
              String.format(
                  Locale.ROOT,
                  "this geometry starts %.2f m from the end of the one before it",
                  gap));
        }
      }
      double traced =
          IntStream.range(1, part.size())
              .mapToDouble(i -> part.get(i).minus(part.get(i - 1)).length())
              .sum();
      if (!(Math.abs(traced - metres) <= JOINED + 0.05 * metres)) {
        throw geometry.error(
            String.format(
                Locale.ROOT,
                "this geometry's curve is %.1f m long, but its length says %.1f m",
                traced,
                metres));
      }
      line.addAll(part);
    }
    return line;
  }

  /** Returns a geometry's points as if it started at the origin, heading east. */
  private static List<Vec3> local(XmlElement geometry, double length, int steps) {
    for (XmlElement shape : geometry.children()) {
      switch (shape.name()) {
        case "line" -> {
          return spiral(0, 0, length, steps);
        }
        case "arc" -> {
          return spiral(shape.number("curvature"), shape.number("curvature"), length, steps);
        }
        case "spiral" -> {
          return spiral(shape.number("curvStart"), shape.number("curvEnd"), length, steps);
        }
        case "poly3" -> {
          return cubic(PiecewiseCubic.coefficients(shape, ""), length, steps);
        }
        case "paramPoly3" -> {
          double[] u = PiecewiseCubic.coefficients(shape, "U");
          double[] v = PiecewiseCubic.coefficients(shape, "V");
          double end = shape.text("pRange").equals("arcLength") ? length : 1;
          return IntStream.rangeClosed(0, steps)
              .mapToObj(
                  i ->
                      new Vec3(
                          PiecewiseCubic.value(u, end * i / steps),
                          0,
                          -PiecewiseCubic.value(v, end * i / steps)))
              .toList();
        }
        default -> {}
      }
    }
    throw geometry.error("a geometry must hold a line, arc, spiral, poly3 or paramPoly3");
  }

  /** Integrates a clothoid, whose curvature changes linearly, by Simpson's rule. */
  private static List<Vec3> spiral(double first, double last, double length, int steps) {
    DoubleFunction<Vec3> tangent = s -> heading(s * (first + (last - first) * s / length / 2));
    double step = length / steps;
    List<Vec3> points = new ArrayList<>(List.of(new Vec3(0, 0, 0)));
    for (int i = 0; i < steps; i++) {
      Vec3 sum =
          tangent
              .apply(i * step)
              .plus(tangent.apply((i + 0.5) * step).times(4))
              .plus(tangent.apply((i + 1) * step));
      points.add(points.get(i).plus(sum.times(step / 6)));
    }
    return points;
  }

  /** Follows v(u) for a length that is measured along the curve. */
  private static List<Vec3> cubic(double[] v, double length, int steps) {
    double[] slope = {v[1], 2 * v[2], 3 * v[3], 0};
    double step = length / steps;
    DoubleUnaryOperator advance = u -> step / StrictMath.hypot(1, PiecewiseCubic.value(slope, u));
    return DoubleStream.iterate(0, u -> u + advance.applyAsDouble(u + advance.applyAsDouble(u) / 2))
        .limit(steps + 1L)
        .mapToObj(u -> new Vec3(u, 0, -PiecewiseCubic.value(v, u)))
        .toList();
  }

  /** Headings are counter-clockwise from east. */
  private static Vec3 heading(double radians) {
    return new Vec3(StrictMath.cos(radians), 0, -StrictMath.sin(radians));
  }
}
