package org.terralane.height.internal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Fbm;
import org.terralane.noise.internal.Hash;

/**
 * A base grid with land around it that no source gives: its {@link FieldExtension}, on hills and
 * ranges that are larger than its patches, and with {@link OpenSea} off a side that lies under
 * water.
 */
final class InventedLand implements Sampler {
  /** In sides of the square: the wavelength of the hills, and where they have their full height. */
  private static final double HILL_WAVELENGTH = 0.7;

  private static final double HILL_REACH = 0.45;

  /** The same for the ranges, which make the skyline. */
  private static final double RANGE_WAVELENGTH = 3.1;

  private static final double RANGE_REACH = 2.2;

  /** Their standard deviation, in those of the base grid. */
  private static final double RANGE_HEIGHT = 0.9;

  private static final int PROBES = 64;

  private final Land base;
  private final FieldExtension extended;
  private final Fbm hills;
  private final Fbm ranges;
  private final float perHill;
  private final float perRange;
  private final double rangeHeight;
  private final @Nullable OpenSea sea;

  /** Sets up for a base grid, and the height of its water or else minus infinity. */
  InventedLand(Land base, double water, long seed) {
    this.base = base;
    HeightField heights = base.heights();
    extended = new FieldExtension(heights, base.extent(), seed);
    hills = new Fbm(Hash.of(seed, "hills"), 2, 0.5, 2.1);
    ranges = new Fbm(Hash.of(seed, "ranges"), 2, 0.6, 2.3);
    perHill = (float) (1 / hills.deviation());
    perRange = (float) (1 / ranges.deviation());
    double[] probes = new double[PROBES * PROBES];
    Arrays.setAll(
        probes,
        i -> heights.get(i % PROBES * base.size() / PROBES, i / PROBES * base.size() / PROBES));
    rangeHeight = RANGE_HEIGHT * Moments.of(probes).deviation();
    sea = OpenSea.off(base, water);
  }

  /** Takes a window that is no finer than the base grid. */
  @Override
  public float[] sample(Window window) {
    float[] rises = new float[window.count()];
    if (window.within(Window.of(base).box()).equals(window)) {
      return extended.raised(window, rises);
    }
    double[] us =
        IntStream.range(0, window.width()).mapToDouble(i -> window.x(i) / base.extent()).toArray();
    DoubleFunction<float[]> hillRows = rows(hills, HILL_WAVELENGTH, us);
    DoubleFunction<float[]> rangeRows = rows(ranges, RANGE_WAVELENGTH, us);
    float[][] hill = new float[window.height()][];
    float[][] range = new float[window.height()][];
    for (int row = 0; row < window.height(); row++) {
      double v = window.z(row) / base.extent();
      hill[row] = hillRows.apply(v);
      range[row] = rangeRows.apply(v);
      for (int x = 0; x < us.length; x++) {
        hill[row][x] *= perHill;
        range[row][x] *= perRange;
        rises[row * us.length + x] =
            (float) rise(FieldExtension.beyond(us[x], v), hill[row][x], range[row][x]);
      }
    }
    float[] heights = extended.raised(window, rises);
    for (int row = 0; sea != null && row < window.height(); row++) {
      double v = window.z(row) / base.extent();
      for (int x = 0, i = row * us.length; x < us.length; x++, i++) {
        heights[i] = (float) sea.lowered(heights[i], us[x], v, hill[row][x], range[row][x]);
      }
    }
    return heights;
  }

  private static DoubleFunction<float[]> rows(Fbm noise, double wavelength, double[] us) {
    DoubleFunction<float[]> rows = noise.rows(Arrays.stream(us).map(u -> u / wavelength).toArray());
    return v -> rows.apply(v / wavelength);
  }

  /** Takes the two noises, each with a standard deviation of 1. */
  private double rise(double beyond, double hill, double range) {
    // Ranges stand higher than basins lie deep.
    double skewed = 0.75 * range + 0.35 * (Math.sqrt(range * range + 1) - 1);
    return extended.trendDeviation() * hill * fadeIn(HILL_REACH, beyond)
        + rangeHeight * skewed * fadeIn(RANGE_REACH, beyond);
  }

  private static double fadeIn(double reach, double beyond) {
    return beyond >= reach ? 1 : ScalarMath.smoothstep(0, reach, beyond);
  }
}
