package org.terralane.cover.internal;

import org.terralane.cover.Habitat;
import org.terralane.grid.Land;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * The conditions in the middle of a cell, which families and habitats are tested against.
 *
 * @param alive the automaton's state
 * @param height metres, perturbed by noise so that the borders of bands are not level
 * @param slope degrees, likewise
 * @param flow 0..1
 */
public record CellSite(boolean alive, float height, float slope, float flow) {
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
