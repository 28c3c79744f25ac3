package org.terralane.height.internal;

import org.jspecify.annotations.Nullable;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * The sea off those sides of a square that lie under water. It starts as deep as they are, as a
 * change of depth would draw the square on it. Places are in sides, from the square's middle.
 *
 * @param wet the share of the rim that is under water
 * @param depth the mean metres of water there
 */
record OpenSea(RimExtrapolation wet, double water, double depth) {
  /** Metres to which it deepens, and over how many sides. */
  private static final double FAR_DEPTH = 40;

  private static final double DEEPENING = 1.6;

  /** Sides within which nothing rises from it any more. */
  private static final double SHELF = 0.2;

  /** The shares of the nearby rim that lie under water, at the coast's foot and out at sea. */
  private static final double COAST = 0.3;

  private static final double OPEN = 0.7;

  /** The shares of the whole rim under water between which the land ceases to have a mainland. */
  private static final double PENINSULA = 0.65;

  private static final double ISLAND = 0.8;

  /** Radians by which a coast strays from a straight course, and the sides until it does so. */
  private static final double WINDING = 0.12;

  private static final double WINDING_REACH = 0.45;

  /** Sides from the square's middle beyond which the sea keeps its sector. */
  private static final double SECTOR_RADIUS = 1.3;

  /** Returns the sea off a land, or null if its rim is dry. */
  static @Nullable OpenSea off(Land land, double water) {
    int last = land.size() - 1;
    HeightField.Formula heights =
        (column, row) ->
            land.heights()
                .get(column * last / RimExtrapolation.CELLS, row * last / RimExtrapolation.CELLS);
    RimExtrapolation wet = new RimExtrapolation((x, y) -> heights.at(x, y) <= water ? 1 : 0, false);
    if (wet.mean() == 0) {
      return null;
    }
    RimExtrapolation depths =
        new RimExtrapolation((x, y) -> Math.max(0, water - heights.at(x, y)), false);
    return new OpenSea(wet, water, depths.mean() / wet.mean());
  }

  /** Returns a height with the sea. Two noises, of deviation 1, make its bays and its banks. */
  double lowered(double height, double u, double v, double fine, double coarse) {
    double beyond = FieldExtension.beyond(u, v);
    if (beyond == 0) {
      return height;
    }
    double distance = Math.sqrt(u * u + v * v);
    double away = ScalarMath.smoothstep(0, WINDING_REACH, beyond);
    double turn = WINDING * away * (coarse + fine / distance);
    double scale = Math.min(1, SECTOR_RADIUS / distance) / Math.sqrt(1 + turn * turn);
    double share =
        wet.at(scale * (u - turn * v), scale * (v + turn * u))
            + ScalarMath.smoothstep(PENINSULA, ISLAND, wet.mean()) * away;
    double out = beyond * (1 + 0.7 * fine / Math.sqrt(1 + fine * fine));
    double deepened = ScalarMath.smoothstep(0, DEEPENING, out);
    double bed = water - ScalarMath.mix(depth, Math.max(depth, FAR_DEPTH), deepened * deepened);
    return ScalarMath.mix(
        height,
        Math.min(height, bed),
        ScalarMath.smoothstep(COAST, OPEN, share) * ScalarMath.smoothstep(0, SHELF, out));
  }
}
