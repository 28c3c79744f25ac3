package org.terralane.height.internal;

import java.util.stream.IntStream;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Bicubic;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Perlin;
import org.terralane.work.Job;

/**
 * Continues a square field over the whole plane, with its own character. Its trend and its
 * roughness go on from the square's rim, so what stands alone in the middle stays alone. What is
 * finer is {@link StochasticTiling}, joined to the edge by seamless cloning: the differences in
 * value and in slope there are carried outward, ever more blurred. Fields with one seed take the
 * same patches.
 */
public final class FieldExtension implements Sampler {
  /** In sides of the square: how far the differences in value are carried, and those in slope. */
  private static final double VALUE_REACH = 0.35;

  private static final double SLOPE_REACH = 0.04;

  /** The radii of their blurs, in distances from the edge. */
  private static final double VALUE_BLUR = 1.6;

  private static final double SLOPE_BLUR = 2.4;

  /** Cells over which they set in, so that the finest forms do not bend at the edge. */
  private static final double BLUR_ONSET = 3;

  /** The share of the field's range over which the floor of a filled pit is rounded. */
  private static final double PIT_ROUNDING = 0.02;

  /** In sides: how far flat land at the edge goes on, at the least and at the most. */
  private static final double NEAREST_FLAT = 0.08;

  private static final double FARTHEST_FLAT = 0.35;

  /** Per side: the frequency of the noise that chooses between them. */
  private static final double WINDING = 4.3;

  /** The edge is flat if it is less than this share as rough as the patches. */
  private static final double FLAT = 0.5;

  /** Cells per side of the grid on which the trend and the roughness are measured. */
  private static final int PROBES = 64;

  /** In its cells: the standard deviation of the trend's blur, and the roughness's half-width. */
  private static final double TREND_BLUR = 3;

  private static final int ROUGHNESS_REACH = 8;

  /** Land that is this share as rough as the patches gets them in full. */
  private static final double FULL_ROUGHNESS = 0.85;

  private final HeightField field;
  private final double extent;
  private final int cells;
  private final long seed;
  private final StochasticTiling tiling;
  private final RimExtrapolation trend;
  private final RimExtrapolation gain;

  /** How much the patches' gain grows with the trend. */
  private final double gainPerRise;

  /** Along the edge: the most gain, and what the patches lack in value and in outward slope. */
  private final EdgeProfile edgeGain;

  private final EdgeProfile values;
  private final EdgeProfile slopes;

  /** Sets up for a field that spans so many metres around the origin. */
  public FieldExtension(HeightField field, double extent, long seed) {
    this.field = field;
    this.extent = extent;
    this.seed = seed;
    cells = field.width() - 1;
    tiling = new StochasticTiling(field, seed);
    HeightField probes =
        HeightField.of(
            PROBES + 1,
            PROBES + 1,
            Job.inline(),
            (x, y) -> Bicubic.at(field, (double) x * cells / PROBES, (double) y * cells / PROBES));
    HeightField blurred = Gaussian.blur(probes, TREND_BLUR, Job.inline());
    int side = RimExtrapolation.CELLS + 1;
    int step = PROBES / RimExtrapolation.CELLS;
    double full = FULL_ROUGHNESS * roughness(probes, PROBES / 2, PROBES / 2, PROBES * 3 / 8);
    double[] levels = new double[side * side];
    double[] gains = new double[side * side];
    for (int i = 0; i < levels.length; i++) {
      int x = i % side * step;
      int y = i / side * step;
      levels[i] = ScalarMath.mix(tiling.mean(), blurred.get(x, y), tiling.trend());
      gains[i] = full == 0 ? 0 : roughness(probes, x, y, ROUGHNESS_REACH) / full;
    }
    trend = new RimExtrapolation((x, y) -> levels[y * side + x], true);
    gain = new RimExtrapolation((x, y) -> gains[y * side + x], true);
    gainPerRise = tiling.trend() * tiling.trend() * Math.max(0, Moments.slope(levels, gains));
    edgeGain =
        new EdgeProfile(
            PROBES,
            (u, v) -> {
              double rough = roughness(probes, probe(u), probe(v), 2);
              return rough >= FLAT * full ? 1 : rough / (FLAT * full);
            });
    values = new EdgeProfile(cells, this::lack);
    int steps = Math.max(cells, 4);
    double inner = 1 - 2.0 / steps;
    slopes = new EdgeProfile(cells, (u, v) -> (lack(u, v) - lack(inner * u, inner * v)) * steps);
  }

  private static int probe(double place) {
    return (int) Math.round((place + 0.5) * PROBES);
  }

  private double lack(double u, double v) {
    return Bicubic.at(field, (u + 0.5) * cells, (v + 0.5) * cells)
        - trend.at(u, v)
        - patches(u, v, 0, gain.at(u, v), 1);
  }

  /** Returns the root mean square of the differences between neighbours, around a sample. */
  private static double roughness(HeightField probes, int column, int row, int reach) {
    double sum = 0;
    int count = 0;
    for (int y = Math.max(0, row - reach); y < Math.min(PROBES, row + reach); y++) {
      for (int x = Math.max(0, column - reach); x < Math.min(PROBES, column + reach); x++) {
        double east = probes.get(x + 1, y) - probes.get(x, y);
        double south = probes.get(x, y + 1) - probes.get(x, y);
        sum += east * east + south * south;
        count++;
      }
    }
    return Math.sqrt(sum / count);
  }

  /** Returns the standard deviation of the trend along the square's rim, apart from its tilt. */
  double trendDeviation() {
    return trend.deviation();
  }

  /** Returns how far a place lies outside the square; both in its sides, from its middle. */
  static double beyond(double u, double v) {
    double across = Math.abs(u) > 0.5 ? Math.abs(u) - 0.5 : 0;
    double down = Math.abs(v) > 0.5 ? Math.abs(v) - 0.5 : 0;
    return Math.sqrt(across * across + down * down);
  }

  /** Within the square the values are the field's, by bicubic interpolation. */
  @Override
  public float[] sample(Window window) {
    return new Upsampler(part -> raised(part, new float[part.count()]), extent / cells)
        .sample(window);
  }

  /** Returns the values of a field of shares, within 0..1. */
  public float[] shares(Window window) {
    float[] shares = sample(window);
    for (int i = 0; i < shares.length; i++) {
      shares[i] = (float) ScalarMath.clamp(shares[i], 0, 1);
    }
    return shares;
  }

  /**
   * Returns a window that is no finer than the field, with the trend raised. If the field is
   * rougher where it is high, so is that.
   *
   * @param rises they must fade to 0 toward the square
   */
  float[] raised(Window window, float[] rises) {
    int step = (int) Math.round(window.spacing() * cells / extent);
    Window inside = window.within(Box.around(0, 0, extent / 2).grown(extent / cells / 2));
    float[] result =
        inside.equals(window) ? new float[window.count()] : outside(window, step, rises);
    for (int row = 0; row < inside.height(); row++) {
      int start = window.indexOf(inside, row);
      for (int column = 0; column < inside.width(); column++) {
        result[start + column] =
            field.get((inside.left() + column) * step, (inside.top() + row) * step);
      }
    }
    return result;
  }

  private float[] outside(Window window, int step, float[] rises) {
    float[] levels = trend.sample(window, extent);
    float[] gains = gain.sample(window, extent);
    double[] us =
        IntStream.range(0, window.width()).mapToDouble(i -> window.x(i) / extent).toArray();
    for (int row = 0; row < window.height(); row++) {
      double v = window.z(row) / extent;
      for (int column = 0, i = row * us.length; column < us.length; column++, i++) {
        double beyond = beyond(us[column], v);
        if (beyond > 0) {
          double value =
              levels[i]
                  + rises[i]
                  + patches(us[column], v, beyond, gains[i] + gainPerRise * rises[i], step);
          levels[i] = (float) (beyond < VALUE_REACH ? joined(us[column], v, beyond, value) : value);
        }
      }
    }
    return levels;
  }

  private double joined(double u, double v, double beyond, double patched) {
    double bearing = EdgeProfile.bearing(u, v);
    double slopeShare = 1 / (1 + beyond * beyond / (SLOPE_REACH * SLOPE_REACH));
    double blur = beyond * beyond / (beyond + BLUR_ONSET / cells);
    double fade = ScalarMath.smoothstep(VALUE_REACH, 0, beyond);
    double joined =
        patched
            + fade
                * (values.at(bearing, VALUE_BLUR * blur)
                    + slopeShare * beyond * slopes.at(bearing, SLOPE_BLUR * blur));
    // A hill that the edge cuts off must not leave a pit in a plain.
    double pit = Math.min(patched, field.min()) - joined;
    double rounding = PIT_ROUNDING * (field.max() - field.min());
    return pit <= 0
        ? joined
        : joined + pit * pit / (pit + rounding) * (1 - slopeShare * slopeShare);
  }

  private double patches(double u, double v, double beyond, double wanted, int step) {
    double share = ScalarMath.clamp(wanted, 0, 1);
    double most =
        beyond < FARTHEST_FLAT ? edgeGain.at(EdgeProfile.bearing(u, v), 3.0 / PROBES + beyond) : 1;
    if (most < 1) {
      double winding =
          Perlin.at(seed, WINDING * (0.8 * u + 0.6 * v), WINDING * (0.8 * v - 0.6 * u));
      double reach =
          ScalarMath.mix(NEAREST_FLAT, FARTHEST_FLAT, ScalarMath.smoothstep(-0.6, 0.6, winding));
      share *= ScalarMath.mix(most, 1, ScalarMath.smoothstep(0, reach, beyond));
    }
    return share == 0 ? 0 : share * tiling.at(u, v, step);
  }
}
