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
 * ranges that are larger than its patches, and with open sea off a side that lies under water.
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

  /** Metres below the water to which an open sea deepens, and over how many sides of the square. */
  private static final double SEA_DEPTH = 40;

  private static final double SHELF = 0.1;

  /** The shares of the nearby rim that lie under water, at the coast's foot and out at sea. */
  private static final double COAST = 0.3;

  private static final double OPEN_SEA = 0.7;

  /** The shares of the whole rim under water between which the land ceases to have a mainland. */
  private static final double PENINSULA = 0.65;

  private static final double ISLAND = 0.8;

  /** Radians by which a coast strays from a straight course. */
  private static final double COAST_WINDING = 0.12;

  /** Sides from the square's middle beyond which the sea keeps its sector. */
  private static final double SECTOR_RADIUS = 1.3;

  private static final int PROBES = 64;

  private final Land base;
  private final FieldExtension extended;
  private final Fbm hills;
  private final Fbm ranges;
  private final double perHill;
  private final double perRange;
  private final double rangeHeight;
  private final double seaBed;

  /** The share of the rim that is under water, or null if none is. */
  private final @Nullable RimExtrapolation wet;

  /** Sets up for a base grid, and the height of its water or else minus infinity. */
  InventedLand(Land base, double water, long seed) {
    this.base = base;
    HeightField heights = base.heights();
    extended = new FieldExtension(heights, base.extent(), seed);
    hills = new Fbm(Hash.of(seed, "hills"), 2, 0.5, 2.1);
    ranges = new Fbm(Hash.of(seed, "ranges"), 2, 0.6, 2.3);
    perHill = 1 / hills.deviation();
    perRange = 1 / ranges.deviation();
    double[] probes = new double[PROBES * PROBES];
    Arrays.setAll(
        probes,
        i -> heights.get(i % PROBES * base.size() / PROBES, i / PROBES * base.size() / PROBES));
    rangeHeight = RANGE_HEIGHT * Moments.of(probes).deviation();
    seaBed = water - SEA_DEPTH;
    RimExtrapolation shares =
        new RimExtrapolation((column, row) -> sampleAt(column, row) < water ? 1 : 0, false);
    wet = shares.mean() > 0 ? shares : null;
  }

  private double sampleAt(int column, int row) {
    int last = base.size() - 1;
    return base.heights()
        .get(column * last / RimExtrapolation.CELLS, row * last / RimExtrapolation.CELLS);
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
    float[] seas = new float[wet == null ? 0 : rises.length];
    for (int row = 0; row < window.height(); row++) {
      double v = window.z(row) / base.extent();
      float[] hill = hillRows.apply(v);
      float[] range = rangeRows.apply(v);
      for (int x = 0, i = row * us.length; x < us.length; x++, i++) {
        double beyond = FieldExtension.beyond(us[x], v);
        rises[i] = (float) rise(beyond, perHill * hill[x], perRange * range[x]);
        if (wet != null) {
          seas[i] = (float) sea(wet, us[x], v, perHill * hill[x], perRange * range[x]);
        }
      }
    }
    float[] heights = extended.raised(window, rises);
    for (int i = 0; i < seas.length; i++) {
      heights[i] = (float) ScalarMath.mix(heights[i], Math.min(heights[i], seaBed), seas[i]);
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

  /** Returns how far a place is open sea. The two noises make bays and headlands. */
  private static double sea(RimExtrapolation wet, double u, double v, double hill, double range) {
    double beyond = FieldExtension.beyond(u, v);
    double distance = Math.sqrt(u * u + v * v);
    if (beyond == 0) {
      return 0;
    }
    double turn = COAST_WINDING * fadeIn(HILL_REACH, beyond) * (range + hill / distance);
    // Far out, the sea fills the sector that it has at some distance.
    double scale = Math.min(1, SECTOR_RADIUS / distance) / Math.sqrt(1 + turn * turn);
    double share =
        wet.at(scale * (u - turn * v), scale * (v + turn * u))
            + ScalarMath.smoothstep(PENINSULA, ISLAND, wet.mean()) * fadeIn(HILL_REACH, beyond);
    return ScalarMath.smoothstep(COAST, OPEN_SEA, share) * fadeIn(SHELF, beyond);
  }
}
