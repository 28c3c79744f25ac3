package org.terralane.vegetation.internal;

import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;

/** The levels of detail (LOD) and the draw distance of vegetation. */
public final class VegetationLod {
  /** The number of levels; 0 is the finest. */
  public static final int LEVELS = 3;

  /** How far a model is drawn, in times its height. */
  public static final double DRAW_DISTANCE = 260;

  private VegetationLod() {}

  /** How far, in times a model's height, its stand starts to thin out. */
  public static final double THINNING_DISTANCE = 48;

  /**
   * Returns how many of a stand may be within the draw distance of one place on a terrain, or how
   * many are drawn where its horizon makes those more. A game's model is taken for a bush.
   */
  public static double countInSight(Stand stand, double extent, boolean horizon) {
    double size =
        stand.scale().middle() * Species.named(stand.model()).orElse(Species.BUSH).height();
    double square =
        Math.min(extent * extent, Math.PI * DRAW_DISTANCE * DRAW_DISTANCE * size * size);
    // The share that is drawn falls with the square of the distance.
    double thinned =
        Math.PI
            * THINNING_DISTANCE
            * THINNING_DISTANCE
            * size
            * size
            * (1 + 2 * StrictMath.log(DRAW_DISTANCE / THINNING_DISTANCE));
    return stand.density() * (horizon ? Math.max(square, thinned) : square) / 10_000;
  }
}
