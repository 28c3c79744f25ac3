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

  /**
   * Returns how many of a stand may be within the draw distance of one place on a terrain. A game's
   * model is taken for a bush.
   */
  public static double countInSight(Stand stand, double extent) {
    double reach =
        DRAW_DISTANCE
            * stand.scale().middle()
            * Species.named(stand.model()).orElse(Species.BUSH).height();
    return stand.density() * Math.min(extent * extent, Math.PI * reach * reach) / 10_000;
  }
}
