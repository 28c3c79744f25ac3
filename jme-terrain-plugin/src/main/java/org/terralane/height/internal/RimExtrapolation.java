package org.terralane.height.internal;

import java.util.stream.IntStream;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Bicubic;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * A smooth field of a square, continued beyond it by inverse distance weighting (Shepard, 1968) of
 * the values on its rim. Places are in sides of the square, from its middle.
 */
final class RimExtrapolation {
  /** Cells per side of the square. */
  static final int CELLS = 16;

  /** How far from the square's middle it has values of its own. */
  static final double REACH = 2;

  private static final int HALF = (int) (REACH * CELLS);

  private final HeightField nodes;
  private final double[] rim;
  private final double mean;
  private final double deviation;

  /**
   * Takes the value at each corner of the square's cells.
   *
   * @param fades whether it turns into the rim's mean by the reach
   */
  RimExtrapolation(HeightField.Formula values, boolean fades) {
    int[] places =
        IntStream.range(0, (CELLS + 1) * (CELLS + 1))
            .filter(i -> i % (CELLS + 1) % CELLS == 0 || i / (CELLS + 1) % CELLS == 0)
            .toArray();
    rim =
        IntStream.of(places)
            .mapToDouble(i -> values.at(i % (CELLS + 1), i / (CELLS + 1)))
            .toArray();
    mean = Moments.of(rim).mean();
    double[] xs = IntStream.of(places).map(i -> i % (CELLS + 1)).asDoubleStream().toArray();
    double[] ys = IntStream.of(places).map(i -> i / (CELLS + 1)).asDoubleStream().toArray();
    deviation = Plane.through(xs, ys, rim).rest().deviation();
    nodes =
        HeightField.of(
            2 * HALF + 1,
            2 * HALF + 1,
            Job.inline(),
            (column, row) -> {
              int x = column - HALF + CELLS / 2;
              int y = row - HALF + CELLS / 2;
              return Math.min(x, y) >= 0 && Math.max(x, y) <= CELLS
                  ? values.at(x, y)
                  : ScalarMath.mix(
                      weighted(places, x, y),
                      mean,
                      fades
                          ? ScalarMath.smoothstep(
                              0,
                              REACH - 0.5,
                              FieldExtension.beyond(
                                  (double) x / CELLS - 0.5, (double) y / CELLS - 0.5))
                          : 0);
            });
  }

  private double weighted(int[] places, int x, int y) {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < places.length; i++) {
      int across = places[i] % (CELLS + 1) - x;
      int down = places[i] / (CELLS + 1) - y;
      double squared = across * across + down * down;
      double weight = 1 / (squared * squared * squared);
      sum += weight * rim[i];
      weights += weight;
    }
    return sum / weights;
  }

  /** Returns the mean of the values on the rim. */
  double mean() {
    return mean;
  }

  /** Returns their standard deviation from their least-squares plane. */
  double deviation() {
    return deviation;
  }

  /** Returns the value at a place within the reach. */
  double at(double u, double v) {
    return Bicubic.at(nodes, u * CELLS + HALF, v * CELLS + HALF);
  }

  /**
   * Returns the values in a window around a square of so many metres, with the last beyond reach.
   */
  float[] sample(Window window, double extent) {
    double spacing = extent / CELLS;
    Sampler atNodes =
        Sampler.of(
            (x, z) ->
                nodes.clamped(
                    (int) Math.rint(x / spacing) + HALF, (int) Math.rint(z / spacing) + HALF));
    return new Upsampler(atNodes, spacing).sample(window);
  }
}
