package org.terralane.cover.internal;

import org.terralane.cover.Habitat;
import org.terralane.grid.Land;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * The conditions in the middle of a cell, which families and habitats are tested against.
 *
 * @param alive the automaton's state
 * @param height metres, perturbed by noise so that the borders of bands are not level
 * @param slope degrees, likewise
 * @param flow 0..1
 * @param use what the landscape makes of it, or {@link LandUse#NONE} under a single automaton
 */
public record CellSite(boolean alive, float height, float slope, float flow, LandUse use) {
  /**
   * The arc cosine of y over √(1 - y) as a polynomial, from its highest power. The arc cosine is
   * good to 2e-8 (Abramowitz and Stegun, 4.4.46), and much faster than {@code StrictMath}'s.
   */
  private static final double[] ARC_COSINE = {
    -0.0012624911,
    0.0066700901,
    -0.0170881256,
    0.0308918810,
    -0.0501743046,
    0.0889789874,
    -0.2145988016,
    1.5707963050
  };

  /** Returns the degrees of slope that a normal stands for. */
  static double slopeOf(Vec3 normal) {
    double up = Math.min(1, normal.y());
    double sum = 0;
    for (double coefficient : ARC_COSINE) {
      sum = sum * up + coefficient;
    }
    return Math.toDegrees(sum * Math.sqrt(1 - up));
  }

  /** Returns the metres over which the cover of a land changes with height. */
  public static double band(Land land) {
    return ScalarMath.clamp(0.1 * land.heights().range().span(), 1, 200);
  }

  /** Tells whether a habitat holds it. */
  public boolean isIn(Habitat habitat) {
    return inBand(habitat.heights(), height, Habitat.ANYWHERE.heights())
        && inBand(habitat.slopes(), slope, Habitat.ANYWHERE.slopes())
        && inBand(habitat.flow(), flow, Habitat.ANYWHERE.flow());
  }

  /** A band includes its low end, and its high end only where that is the limit of {@code all}. */
  private static boolean inBand(Range band, double value, Range all) {
    return (value >= band.low() || (band.low() == all.low() && band.span() > 0))
        && (value < band.high() || band.high() == all.high());
  }
}
