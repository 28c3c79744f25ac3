package org.terralane.format.internal.elevation;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.terralane.noise.internal.Hash;

/**
 * Detects the row width of a headerless grid from its samples. Land changes little from one row to
 * the next, and much from the end of a row to the start of the next.
 */
final class RowWidth {
  private static final int LEAST_SIDE = 16;

  /** How many steps are looked at for each width. */
  private static final int TRIALS = 20_000;

  /** How many times the usual step is one that ends a row. */
  private static final double SEAM = 4;

  /** Rows that fit better than a square's differ by at most this share of what those do. */
  private static final double BETTER = 0.8;

  private final IntToDoubleFunction samples;
  private final int count;

  private RowWidth(IntToDoubleFunction samples, int count) {
    this.samples = samples;
    this.count = count;
  }

  /**
   * Returns the width, if the samples clearly show one other than a square's.
   *
   * @param side the side of the square that they would fill, or 0
   */
  static OptionalInt of(IntToDoubleFunction samples, int count, int side) {
    RowWidth grid = new RowWidth(samples, count);
    return IntStream.rangeClosed(LEAST_SIDE, Math.min(count / LEAST_SIDE, ElevationRaster.MAX_SIDE))
        .filter(width -> count % width == 0)
        .boxed()
        .min(Comparator.comparingDouble(grid::step))
        .filter(width -> side == 0 || grid.step(width) < BETTER * grid.step(side))
        .filter(width -> grid.seam(width) > SEAM * grid.step(1))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  /** Returns the mean difference between samples that are some way apart. */
  private double step(int apart) {
    return IntStream.range(0, Math.min(TRIALS, count))
        .map(trial -> (int) (Hash.unit(1, trial, 0) * (count - apart)))
        .mapToDouble(at -> difference(at, at + apart))
        .average()
        .orElse(0);
  }

  /** Returns the step at the ends of rows that three in four of them reach. */
  private double seam(int width) {
    double[] steps =
        IntStream.range(1, Math.min(TRIALS, count / width))
            .mapToDouble(row -> difference(row * width - 1, row * width))
            .sorted()
            .toArray();
    return steps[steps.length / 4];
  }

  private double difference(int a, int b) {
    double difference = Math.abs(samples.applyAsDouble(a) - samples.applyAsDouble(b));
    return Double.isFinite(difference) ? difference : 0;
  }
}
