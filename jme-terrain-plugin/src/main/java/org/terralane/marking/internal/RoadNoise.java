package org.terralane.marking.internal;

import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.marking.Octaves;
import org.terralane.noise.internal.Fbm;
import org.terralane.road.internal.RoadSegments;

/**
 * Fractal Perlin noise (fBm) in -1..1 over a road's texels. It never repeats, and has no seam where
 * a lap closes.
 */
public final class RoadNoise {
  /** The metres that the paper's frequencies, which have no unit, are counted over. */
  private static final double FREQUENCY_UNIT = 0.5;

  /**
   * The noise is scaled so that this many deviations reach -1 and 1, and is cut off there. A plain
   * sum of octaves would seldom reach the paper's thresholds.
   */
  private static final double SPAN = 2.4;

  /** The last rows of a lap, over which its noise fades into that before the start. */
  private static final int FADE = 500;

  private final Fbm fbm;
  private final double unit;
  private final int lapRows;

  /**
   * Perlin noise has low variance along its lattice lines. Turning the lattice by the 3-4-5 angle
   * keeps them from running down the length of a line.
   */
  private final double cosine;

  private final double sine;

  RoadNoise(Octaves noise, long seed, int lapRows) {
    this.fbm = new Fbm(seed, noise.octaves(), noise.persistence(), 2);
    this.unit = SPAN * fbm.deviation();
    this.lapRows = lapRows;
    this.cosine = 0.8 * RoadSegments.TEXEL * noise.frequency() / FREQUENCY_UNIT;
    this.sine = 0.75 * cosine;
  }

  /** Returns the noise at a texel; on a lap the row is within it. */
  double at(int column, int row) {
    double value = unblended(column, row);
    if (isFading(row)) {
      double share = ScalarMath.smoothstep(lapRows - FADE, lapRows, row);
      // Variance-preserving blend: a plain one would lose contrast in the middle.
      value =
          ScalarMath.mix(value, unblended(column, row - lapRows), share)
              / Math.sqrt(share * share + (1 - share) * (1 - share));
    }
    return ScalarMath.clamp(value / unit, -1, 1);
  }

  /** Tells whether {@link #at} is below a level above -1, with less work. */
  public boolean isBelow(int column, int row, double level) {
    return isFading(row)
        ? at(column, row) < level
        : fbm.isBelow(cosine * row + sine * column, cosine * column - sine * row, level * unit);
  }

  /** Writes {@link #at} for some texels of a row, with less work. */
  void row(int firstColumn, int row, int count, double[] out) {
    if (isFading(row)) {
      for (int i = 0; i < count; i++) {
        out[i] = at(firstColumn + i, row);
      }
      return;
    }
    fbm.along(new double[] {cosine * row, -sine * row, sine, cosine}, firstColumn, count, out);
    for (int i = 0; i < count; i++) {
      out[i] = ScalarMath.clamp(out[i] / unit, -1, 1);
    }
  }

  private boolean isFading(int row) {
    return lapRows > 0 && row > lapRows - FADE;
  }

  private double unblended(int column, int row) {
    return fbm.at(cosine * row + sine * column, cosine * column - sine * row);
  }
}
