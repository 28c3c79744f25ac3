package org.terralane.contour.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.terralane.contour.Ring;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;

/** Traces the contour lines of a formula by marching triangles, as loose segments. */
public final class TracedMap {
  private TracedMap() {}

  /** Returns the segments within a square around the origin. */
  public static List<Isoline> segments(DoubleBinaryOperator land, double extent, double interval) {
    int cells = 60;
    List<Isoline> lines = new ArrayList<>();
    for (int i = 0; i < 2 * cells * cells; i++) {
      int x = i / 2 % cells;
      int y = i / 2 / cells;
      List<Ring.Point> corners =
          Stream.of(
                  new int[] {x, y}, new int[] {x + i % 2, y + 1 - i % 2}, new int[] {x + 1, y + 1})
              .map(
                  at ->
                      new Ring.Point(
                          extent * at[0] / cells - extent / 2, extent * at[1] / cells - extent / 2))
              .toList();
      double[] z = corners.stream().mapToDouble(p -> land.applyAsDouble(p.x(), p.y())).toArray();
      DoubleSummaryStatistics range = Arrays.stream(z).summaryStatistics();
      for (long k = (long) Math.ceil(range.getMin() / interval);
          k * interval < range.getMax();
          k++) {
        List<Ring.Point> ends = new ArrayList<>();
        for (int[] edge : new int[][] {{0, 1}, {1, 2}, {0, 2}}) {
          double share = (k * interval - z[edge[0]]) / (z[edge[1]] - z[edge[0]]);
          Ring.Point a = corners.get(edge[0]);
          Ring.Point b = corners.get(edge[1]);
          if (share >= 0 && share <= 1) {
            ends.add(
                new Ring.Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y())));
          }
        }
        lines.add(new Isoline(ends, k * interval));
      }
    }
    return lines;
  }

  /** Returns those segments joined into lines. */
  public static List<Isoline> lines(DoubleBinaryOperator land, double extent, double interval) {
    Map<Double, List<List<Ring.Point>>> levels = new TreeMap<>();
    segments(land, extent, interval)
        .forEach(
            each ->
                levels
                    .computeIfAbsent(each.elevation(), key -> new ArrayList<>())
                    .add(each.points()));
    return levels.entrySet().stream()
        .flatMap(
            level ->
                Lines.joined(level.getValue()).stream()
                    .map(line -> new Isoline(line, level.getKey())))
        .toList();
  }

  /** Returns a Gaussian hill of height 1. */
  public static double hill(double x, double y, double radius) {
    return Math.exp(-(x * x + y * y) / (radius * radius));
  }

  /** Returns the root mean square of a field's differences from a formula. */
  public static double error(HeightField field, double extent, DoubleBinaryOperator land) {
    double step = extent / (field.width() - 1);
    return Math.sqrt(
        HeightField.of(
                field.width(),
                field.height(),
                Job.inline(),
                (x, y) ->
                    Math.pow(
                        field.get(x, y)
                            - land.applyAsDouble(x * step - extent / 2, extent / 2 - y * step),
                        2))
            .mean());
  }
}
