package org.terralane.height.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Bicubic;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * Stochastic tiling (Heitz and Neyret, 2018): randomly turned patches of a square field on a
 * triangle grid, blended so as to keep their variance. Each patch loses its share of the field's
 * trend, which would else make a slope between any two. Fields with one seed take the same patches.
 */
final class StochasticTiling {
  /** The triangle grid's spacing, in sides of the square. */
  private static final double SPACING = 0.27;

  /** The barycentric weight below which a patch is left out. */
  private static final double LEAST_WEIGHT = 0.1;

  private static final double RADIUS = SPACING * (1 - LEAST_WEIGHT);

  /** Keeps every patch off the field's last samples. */
  private static final double MARGIN = 1.01 * RADIUS;

  /** The patches' middles per side, and the samples per side by which each is measured. */
  private static final int PLACES = 16;

  private static final int PROBES = 12;

  /** The shares of the variance, in planes through the patches, between which a trend is taken. */
  private static final double NO_TREND = 0.25;

  private static final double FULL_TREND = 0.6;

  /** Cells per side of the thinnest copy of the field. */
  private static final int FEWEST_CELLS = 128;

  private static final int TURNS = 64;
  private static final double[] COSINES =
      IntStream.range(0, TURNS).mapToDouble(i -> StrictMath.cos(2 * Math.PI * i / TURNS)).toArray();
  private static final double ROW_HEIGHT = Math.sqrt(3) / 2;

  private final HeightField field;

  /**
   * The field, every second sample of it, every fourth and so on, which stay in the CPU's cache.
   */
  private final HeightField[] thinned;

  private final int cells;
  private final long seed;
  private final Patch[] patches = new Patch[PLACES * PLACES];
  private final double mean;
  private final double trend;

  /** A patch's middle, its least-squares plane, and the variance that this leaves. */
  private record Patch(
      double column, double row, double mean, double east, double south, double rest) {}

  StochasticTiling(HeightField field, long seed) {
    this.field = field;
    this.seed = seed;
    cells = field.width() - 1;
    thinned = new HeightField[1 + Integer.numberOfTrailingZeros(Math.max(1, cells / FEWEST_CELLS))];
    Arrays.setAll(
        thinned,
        level ->
            level == 0
                ? field
                : HeightField.of(
                    (cells >> level) + 1,
                    (cells >> level) + 1,
                    Job.inline(),
                    (x, y) -> field.get(x << level, y << level)));
    Arrays.setAll(patches, i -> measure(middle(i % PLACES), middle(i / PLACES)));
    Moments means = Moments.of(Arrays.stream(patches).mapToDouble(Patch::mean).toArray());
    mean = means.mean();
    double reach = RADIUS * cells;
    double planes =
        means.deviation() * means.deviation()
            + Arrays.stream(patches)
                    .mapToDouble(p -> (p.east * p.east + p.south * p.south) * reach * reach / 4)
                    .sum()
                / patches.length;
    double rest = Arrays.stream(patches).mapToDouble(Patch::rest).sum() / patches.length;
    trend = planes == 0 ? 0 : ScalarMath.smoothstep(NO_TREND, FULL_TREND, planes / (planes + rest));
  }

  private double middle(int place) {
    return cells * ScalarMath.mix(MARGIN, 1 - MARGIN, place / (PLACES - 1.0));
  }

  private Patch measure(double column, double row) {
    // A square of the same variance as the patch's disc.
    double step = RADIUS * cells * Math.sqrt(3) / PROBES;
    double[] xs = new double[PROBES * PROBES];
    double[] ys = new double[xs.length];
    double[] values = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      int line = i / PROBES;
      xs[i] = (i % PROBES - (PROBES - 1) / 2.0) * step;
      ys[i] = (line - (PROBES - 1) / 2.0) * step;
      values[i] = field.get((int) Math.round(column + xs[i]), (int) Math.round(row + ys[i]));
    }
    Plane plane = Plane.through(xs, ys, values);
    double rest = plane.rest().deviation();
    return new Patch(column, row, plane.rest().mean(), plane.east(), plane.south(), rest * rest);
  }

  /**
   * Returns from 0, for a field that is alike all over, to 1 for one of forms larger than a patch.
   */
  double trend() {
    return trend;
  }

  /** Returns the mean of all patches. */
  double mean() {
    return mean;
  }

  /**
   * Returns the blend, around 0, at a place that is given in sides of the square.
   *
   * @param step the field's cells between the places that are asked for
   */
  double at(double across, double down, int step) {
    int level = Math.min(Integer.numberOfTrailingZeros(step), thinned.length) - 1;
    double x = across * (1 / SPACING);
    double y = down * (1 / SPACING);
    double rows = y * (1 / ROW_HEIGHT);
    double skewed = x - 0.5 * rows;
    double i = Math.floor(skewed);
    double j = Math.floor(rows);
    double u = skewed - i;
    double v = rows - j;
    int lower = u + v > 1 ? 1 : 0;
    double first = weight(Math.abs(1 - u - v));
    double second = weight(lower == 1 ? 1 - v : u);
    double third = weight(lower == 1 ? 1 - u : v);
    return ((first == 0 ? 0 : first * patch(i + lower, j + lower, x, y, level))
            + (second == 0 ? 0 : second * patch(i + 1, j, x, y, level))
            + (third == 0 ? 0 : third * patch(i, j + 1, x, y, level)))
        / Math.sqrt(first * first + second * second + third * third);
  }

  private static double weight(double share) {
    return share > LEAST_WEIGHT ? (share - LEAST_WEIGHT) * (share - LEAST_WEIGHT) : 0;
  }

  private double patch(double column, double row, double x, double y, int level) {
    long bits = Hash.of(seed, (long) column, (long) row);
    int turn = (int) (bits & (TURNS - 1));
    double cosine = COSINES[turn];
    double sine = COSINES[(turn + 3 * TURNS / 4) & (TURNS - 1)];
    double along = (x - column - 0.5 * row) * (SPACING * cells);
    double aside = (y - row * ROW_HEIGHT) * ((bits & TURNS) == 0 ? SPACING : -SPACING) * cells;
    double east = cosine * along - sine * aside;
    double south = sine * along + cosine * aside;
    Patch patch = patches[(int) (bits >>> 32) & (PLACES * PLACES - 1)];
    return valueAt(patch.column + east, patch.row + south, level)
        - mean
        - trend * (patch.mean - mean + patch.east * east + patch.south * south);
  }

  /**
   * Bilinear interpolation is enough on a grid that is finer than the samples that are asked for.
   */
  private double valueAt(double column, double row, int level) {
    if (level < 0) {
      return Bicubic.at(field, column, row);
    }
    HeightField grid = thinned[level];
    double scale = 1.0 / (1 << level);
    int x = (int) (column * scale);
    int y = (int) (row * scale);
    double u = column * scale - x;
    return ScalarMath.mix(
        ScalarMath.mix(grid.get(x, y), grid.get(x + 1, y), u),
        ScalarMath.mix(grid.get(x, y + 1), grid.get(x + 1, y + 1), u),
        row * scale - y);
  }
}
